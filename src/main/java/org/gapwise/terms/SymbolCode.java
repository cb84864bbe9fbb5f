package org.gapwise.terms;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/**
 * A Huffman code for bytes or small numbers. A value without a codeword is written as an escape and
 * then in gamma, so the code may be built from a sample and still write anything.
 */
final class SymbolCode {
  /** The symbol after the 256 that stand for themselves. */
  static final int ESCAPE = 256;

  static final int SYMBOLS = ESCAPE + 1;

  /** The longest codeword, which sets the size of a decoding table. */
  static final int MAX_LENGTH = 10;

  static final int TABLE_SIZE = 1 << MAX_LENGTH;
  static final int ESCAPE_SHIFT = 5;

  /** Serves bytes in fields too small for a code of their own: eight bits each. */
  static final SymbolCode PLAIN_BYTES = plainBytes();

  /** Serves numbers in fields too small for a code of their own. */
  static final SymbolCode PLAIN_NUMBERS = plainNumbers();

  private static final int LENGTH_BITS = 4;

  private final Huffman huffman;

  private SymbolCode(Huffman huffman) {
    this.huffman = huffman;
  }

  /** Builds the code for these counts of each symbol. */
  static SymbolCode of(long[] counts) {
    // A codeword for a very rare symbol would take more of the table than it saves.
    long rare = Arrays.stream(counts).sum() >>> (MAX_LENGTH + 3);
    long[] kept = counts.clone();
    kept[ESCAPE]++;
    for (int symbol = 0; symbol < ESCAPE; symbol++) {
      if (kept[symbol] <= rare) {
        kept[ESCAPE] += kept[symbol];
        kept[symbol] = 0;
      }
    }
    return new SymbolCode(Huffman.of(kept, MAX_LENGTH));
  }

  private static SymbolCode plainBytes() {
    byte[] lengths = new byte[SYMBOLS];
    Arrays.fill(lengths, 0, ESCAPE, (byte) Byte.SIZE);
    return new SymbolCode(new Huffman(lengths));
  }

  private static SymbolCode plainNumbers() {
    byte[] lengths = new byte[SYMBOLS];
    Arrays.fill(lengths, 0, 4, (byte) 3);
    Arrays.fill(lengths, 4, 8, (byte) 5);
    for (int wholeBytes = 1; wholeBytes <= 8; wholeBytes++) {
      lengths[wholeBytes * Byte.SIZE] = 5;
    }
    lengths[ESCAPE] = 3;
    return new SymbolCode(new Huffman(lengths));
  }

  /** Returns how many bits {@link #write} takes for a value. */
  int bits(int value) {
    if (hasCodeword(value)) {
      return huffman.length(value);
    }
    int width = Words.width(value + (1L << ESCAPE_SHIFT)) - 1;
    return huffman.length(ESCAPE) + 2 * width + 1 - ESCAPE_SHIFT;
  }

  /** Returns how many bits it takes to write each symbol as often as it is counted. */
  long bits(long[] counts) {
    long bits = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      if (counts[symbol] > 0) {
        bits += counts[symbol] * bits(symbol);
      }
    }
    return bits;
  }

  void write(int value, BitWriter out) {
    if (hasCodeword(value)) {
      huffman.write(value, out);
    } else {
      huffman.write(ESCAPE, out);
      out.writeGamma(value, ESCAPE_SHIFT);
    }
  }

  private boolean hasCodeword(int value) {
    return value < ESCAPE && huffman.length(value) > 0;
  }

  /** Writes the code itself: each symbol that has a codeword, as a gap, with its length. */
  void describe(BitWriter out) {
    for (int symbol = 0, last = -1; symbol < SYMBOLS; symbol++) {
      if (huffman.length(symbol) > 0) {
        out.writeGamma(symbol - last - 1);
        out.write(huffman.length(symbol), LENGTH_BITS);
        last = symbol;
      }
    }
  }

  /** Undoes {@link #describe}. The escape, which every described code has, comes last. */
  static SymbolCode read(BitReader in) {
    byte[] lengths = new byte[SYMBOLS];
    for (int symbol = -1; symbol != ESCAPE; ) {
      symbol += (int) in.readGamma() + 1;
      lengths[symbol] = (byte) in.read(LENGTH_BITS);
    }
    return new SymbolCode(new Huffman(lengths));
  }

  /** Fills {@link #TABLE_SIZE} entries from {@code offset} on, as {@link Huffman} lays them out. */
  void fillTable(char[] tables, int offset) {
    int[] table = huffman.decodingTable();
    for (int i = 0; i < TABLE_SIZE; i++) {
      // Bits that begin no codeword occur only in damaged data; decoding must still move on.
      tables[offset + i] = (char) Math.max(1, table[i & (table.length - 1)]);
    }
  }
}
