package org.gapwise.codes;

import java.util.PriorityQueue;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;

public class HuffmanTest extends LuceneTestCase {
  public void testIsOptimalWhenTheLimitDoesNotBind() {
    for (int round = 0; round < 200; round++) {
      long[] counts = new long[2 + random().nextInt(100)];
      PriorityQueue<Long> trees = new PriorityQueue<>();
      for (int i = 0; i < counts.length; i++) {
        counts[i] = 1L + random().nextInt(200);
        trees.add(counts[i]);
      }
      long optimum = 0;
      while (trees.size() > 1) {
        long joined = trees.remove() + trees.remove();
        optimum += joined;
        trees.add(joined);
      }
      Huffman code = Huffman.of(counts, Huffman.MAX_LENGTH);
      long bits = 0;
      for (int i = 0; i < counts.length; i++) {
        bits += counts[i] * code.length(i);
      }
      assertEquals(optimum, bits);
    }
  }

  public void testSkewedCountsKeepToTheLimitAndRoundTrip() {
    for (int round = 0; round < 200; round++) {
      long[] counts = new long[1 + random().nextInt(256)];
      for (int i = 0; i < counts.length; i++) {
        counts[i] = random().nextBoolean() ? 0 : 1L << random().nextInt(40);
      }
      Huffman code = Huffman.of(counts, 8);
      int[] table = code.decodingTable();
      assertTrue(table.length <= 256);
      for (int symbol = 0; symbol < counts.length; symbol++) {
        assertEquals(counts[symbol] > 0, code.length(symbol) > 0);
        if (counts[symbol] > 0) {
          BitWriter out = new BitWriter();
          code.write(symbol, out);
          out.write(random().nextInt(256), 8);
          BitReader in = new BitReader(out.toByteArray());
          assertEquals(symbol, Huffman.read(table, in));
          assertEquals(code.length(symbol), in.position());
        }
      }
    }
  }

  public void testRefusesLengthsOfNoPrefixCode() {
    expectThrows(IllegalArgumentException.class, () -> new Huffman(new byte[] {1, 1, 2}));
  }
}
