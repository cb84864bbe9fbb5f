package org.gapwise.eval.study.text;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.StringHelper;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Huffman;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.study.Entropy;

/**
 * Counts symbols and makes their canonical Huffman code. The model that a decoder needs is the
 * sorted symbols, front coded, each with the length of its codeword.
 */
final class Alphabet {
  private final BytesRefHash symbols = new BytesRefHash();
  private long[] counts = {};

  void count(BytesRef symbol) {
    int added = symbols.add(symbol);
    int id = added < 0 ? -added - 1 : added;
    counts = ArrayUtil.grow(counts, id + 1);
    counts[id]++;
  }

  int size() {
    return symbols.size();
  }

  double entropyBits() {
    return Entropy.totalBits(counts);
  }

  /** Writes the model of the symbols counted so far, and returns their encoder. */
  Encoder writeModel(BitWriter out) {
    if (size() > 1 << Huffman.MAX_LENGTH) {
      throw new UserError("too many distinct words for a Huffman code; study fewer with --limit");
    }
    BytesRef[] sorted = new BytesRef[size()];
    Arrays.setAll(sorted, id -> symbols.get(id, new BytesRef()));
    Arrays.sort(sorted);
    int[] ranks = new int[sorted.length];
    long[] sortedCounts = new long[sorted.length];
    for (int rank = 0; rank < sorted.length; rank++) {
      int id = symbols.find(sorted[rank]);
      ranks[id] = rank;
      sortedCounts[rank] = counts[id];
    }
    Huffman code = Huffman.of(sortedCounts, Huffman.MAX_LENGTH);

    out.writeGamma(sorted.length);
    for (int rank = 0; rank < sorted.length; rank++) {
      BytesRef symbol = sorted[rank];
      int prefix = rank == 0 ? 0 : StringHelper.bytesDifference(sorted[rank - 1], symbol);
      out.writeGamma(prefix);
      out.writeGamma(symbol.length - prefix);
      for (int i = prefix; i < symbol.length; i++) {
        out.write(symbol.bytes[symbol.offset + i] & 0xFF, Byte.SIZE);
      }
      out.write(code.length(rank), Huffman.LENGTH_BITS);
    }
    return (symbol, text) -> {
      int id = symbols.find(symbol);
      if (id < 0) {
        throw new UserError("the corpus changed while it was being read");
      }
      code.write(ranks[id], text);
    };
  }

  /** Reads a model, and returns a decoder that knows nothing else. */
  static Decoder readModel(BitReader in) {
    BytesRef[] sorted = new BytesRef[(int) in.readGamma()];
    byte[] lengths = new byte[sorted.length];
    BytesRefBuilder symbol = new BytesRefBuilder();
    for (int rank = 0; rank < sorted.length; rank++) {
      symbol.setLength((int) in.readGamma());
      for (long suffix = in.readGamma(); suffix > 0; suffix--) {
        symbol.append((byte) in.read(Byte.SIZE));
      }
      sorted[rank] = symbol.toBytesRef();
      lengths[rank] = (byte) in.read(Huffman.LENGTH_BITS);
    }
    int[] table = new Huffman(lengths).decodingTable();
    return text -> sorted[Huffman.read(table, text)];
  }

  interface Encoder {
    void write(BytesRef symbol, BitWriter out);
  }

  interface Decoder {
    BytesRef read(BitReader in);
  }
}
