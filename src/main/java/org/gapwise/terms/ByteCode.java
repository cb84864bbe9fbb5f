package org.gapwise.terms;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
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

  static final int TABLE_SIZE = 1 << MAX_LENGTH;

  /** Eight bits for each byte, and no escape. */
  static final ByteCode PLAIN = plain();

  private static final int LENGTH_BITS = 4;

  private final Huffman huffman;

  private ByteCode(Huffman huffman) {
    this.huffman = huffman;
  }

  /** Builds the code for these counts of each byte. */
  static ByteCode of(long[] counts) {
    // A codeword for a very rare byte would take more of the table than it saves.
    long rare = Arrays.stream(counts).sum() >>> (MAX_LENGTH + 3);
    long[] kept = Arrays.copyOf(counts, ESCAPE + 1);
    kept[ESCAPE] = 1;
    for (int value = 0; value < ESCAPE; value++) {
      if (kept[value] <= rare) {
        kept[ESCAPE] += kept[value];
        kept[value] = 0;
      }
    }
    return new ByteCode(Huffman.of(kept, MAX_LENGTH));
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

  /** Returns how many bits it takes to write each byte as often as it is counted. */
  long bits(long[] counts) {
    long bits = 0;
    for (int value = 0; value < ESCAPE; value++) {
      bits += counts[value] * bits(value);
    }
    return bits;
  }

  void write(int value, BitWriter out) {
    if (huffman.length(value) > 0) {
      huffman.write(value, out);
    } else {
      huffman.write(ESCAPE, out);
      out.write(value, Byte.SIZE);
    }
  }

  /** Writes the code itself: each symbol that has a codeword, as a gap, with its length. */
  void describe(BitWriter out) {
    for (int symbol = 0, last = -1; symbol <= ESCAPE; symbol++) {
      if (huffman.length(symbol) > 0) {
        out.writeGamma(symbol - last - 1);
        out.write(huffman.length(symbol), LENGTH_BITS);
        last = symbol;
      }
    }
  }

  /** Undoes {@link #describe}. The escape, which every described code has, comes last. */
  static ByteCode read(BitReader in) {
    byte[] lengths = new byte[ESCAPE + 1];
    for (int symbol = -1; symbol != ESCAPE; ) {
      symbol += (int) in.readGamma() + 1;
      lengths[symbol] = (byte) in.read(LENGTH_BITS);
      if (lengths[symbol] > MAX_LENGTH) {
        throw new IllegalStateException("damaged data: a codeword is too long");
      }
    }
    return new ByteCode(new Huffman(lengths));
  }

  /** Returns the {@link Huffman#decodingTable}. */
  int[] decodingTable() {
    return huffman.decodingTable();
  }
}
