package org.gapwise.terms;

import java.util.Arrays;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/**
 * A Huffman code for bytes. A byte without a codeword is written as an escape and then as it is, so
 * the code may be built from a sample and still write anything.
 */
final class ByteCode {
  /** The symbol after the 256 that stand for themselves. */
  static final int ESCAPE = 256;

  /** The longest codeword, which sets the size of a decoding table. */
  static final int MAX_LENGTH = 10;

  /** The bits that give the length of a codeword, in a description. */
  static final int LENGTH_BITS = 4;

  /** Eight bits for each byte, and no escape. */
  static final ByteCode PLAIN = plain();

  private final Huffman huffman;

  private ByteCode(Huffman huffman) {
    this.huffman = huffman;
  }

  /** Builds the code for these counts of each byte. */
  static ByteCode of(int[] counts) {
    int total = total(counts);
    // A codeword for a very rare byte would take more of the table than it saves.
    int rare = total >>> (MAX_LENGTH + 3);
    long[] kept = new long[ESCAPE + 1];
    kept[ESCAPE] = 1;
    int symbols = 1;
    for (int value = 0; value < ESCAPE; value++) {
      kept[counts[value] > rare ? value : ESCAPE] += counts[value];
      symbols += counts[value] > rare ? 1 : 0;
    }
    // Nor do few bytes pay for a large table.
    int limit = Math.max(Words.width(symbols) + 1, Words.width(total) - 3);
    return new ByteCode(Huffman.of(kept, Math.min(MAX_LENGTH, limit)));
  }

  /** Sets about how many bits each byte would take in the code for these counts. */
  static void estimate(int[] counts, float[] bits) {
    int total = total(counts);
    for (int value = 0; value < ESCAPE; value++) {
      bits[value] = estimate(counts[value], total);
    }
  }

  /** Returns about how many bits a byte takes, if it is {@code count} of {@code total}. */
  static float estimate(int count, int total) {
    if (count == 0) {
      return MAX_LENGTH + Byte.SIZE;
    }
    return (float) Math.max(1, StrictMath.log((double) total / count) / StrictMath.log(2));
  }

  private static int total(int[] counts) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }

  private static ByteCode plain() {
    byte[] lengths = new byte[ESCAPE + 1];
    Arrays.fill(lengths, 0, ESCAPE, (byte) Byte.SIZE);
    return new ByteCode(new Huffman(lengths));
  }

  /** Returns how many bits {@link #write} takes for a byte. */
  int bits(int value) {
    return huffman.length(value) > 0 ? huffman.length(value) : huffman.length(ESCAPE) + Byte.SIZE;
  }

  void write(int value, BitWriter out) {
    if (huffman.length(value) > 0) {
      huffman.write(value, out);
    } else {
      huffman.write(ESCAPE, out);
      out.write(value, Byte.SIZE);
    }
  }

  /**
   * Writes the code itself: each symbol that has a codeword, as a gap, with its length. The escape
   * comes last.
   */
  void describe(BitWriter out) {
    for (int symbol = 0, last = -1; symbol <= ESCAPE; symbol++) {
      if (huffman.length(symbol) > 0) {
        out.writeGamma(symbol - last - 1);
        out.write(huffman.length(symbol), LENGTH_BITS);
        last = symbol;
      }
    }
  }
}
