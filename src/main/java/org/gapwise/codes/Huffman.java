package org.gapwise.codes;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;

/**
 * A canonical, length-limited Huffman code over the symbols from 0 up. The code lengths alone
 * define it: shorter codewords come first, and equally long ones in the order of their symbols.
 */
public final class Huffman {
  /** The longest codeword that any code may have. */
  public static final int MAX_LENGTH = 24;

  /** The low bits of a {@link #decodingTable} entry hold the length, and the rest the symbol. */
  public static final int LENGTH_BITS = 5;

  private final byte[] lengths;

  /** Bit-reversed, because a bit stream is read from the low end. */
  private final int[] codewords;

  private final int maxLength;

  /**
   * Creates the code with these lengths, in which 0 marks a symbol that has no codeword.
   *
   * @throws IllegalArgumentException if no prefix code has these lengths
   */
  public Huffman(byte[] lengths) {
    this.lengths = lengths.clone();
    int[] next = new int[MAX_LENGTH + 2];
    int longest = 0;
    for (byte length : lengths) {
      if (length < 0 || length > MAX_LENGTH) {
        throw new IllegalArgumentException("a codeword cannot have " + length + " bits");
      }
      next[length]++;
      longest = Math.max(longest, length);
    }
    maxLength = longest;
    for (int length = 1, first = 0; length <= maxLength; length++) {
      int end = first + next[length];
      if (end > 1 << length) {
        throw new IllegalArgumentException("too many codewords of " + length + " bits");
      }
      next[length] = first;
      first = end << 1;
    }
    codewords = new int[lengths.length];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        codewords[symbol] = Integer.reverse(next[lengths[symbol]]++) >>> -lengths[symbol];
      }
    }
  }

  /**
   * Builds the best code for these counts whose codewords have {@code limit} bits at most, by
   * Larmore and Hirschberg's package-merge. Symbols that never occur get no codeword.
   */
  public static Huffman of(long[] counts, int limit) {
    Integer[] order = new Integer[counts.length];
    int size = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        order[size++] = symbol;
      }
    }
    if (size > 1L << limit) {
      throw new IllegalArgumentException(size + " symbols need more than " + limit + " bits");
    }
    Arrays.sort(order, 0, size, (a, b) -> Long.compare(counts[a], counts[b]));

    // Each level merges the symbols with pairs of the level below, by weight.
    boolean[][] isSymbol = new boolean[limit][];
    long[] below = {};
    for (int level = limit - 1; level >= 0; level--) {
      long[] merged = new long[size + below.length / 2];
      isSymbol[level] = new boolean[merged.length];
      for (int i = 0, symbol = 0, pair = 0; i < merged.length; i++) {
        long pairWeight = pair + 1 < below.length ? below[pair] + below[pair + 1] : Long.MAX_VALUE;
        if (symbol < size && counts[order[symbol]] <= pairWeight) {
          isSymbol[level][i] = true;
          merged[i] = counts[order[symbol++]];
        } else {
          merged[i] = pairWeight;
          pair += 2;
        }
      }
      below = merged;
    }

    // A symbol is one bit longer for each level on which it is among the items taken.
    byte[] lengths = new byte[counts.length];
    for (int level = 0, taken = Math.max(size, 2 * size - 2); level < limit; level++) {
      int symbols = 0;
      for (int i = 0; i < taken; i++) {
        if (isSymbol[level][i]) {
          lengths[order[symbols++]]++;
        }
      }
      taken = 2 * (taken - symbols);
    }
    return new Huffman(lengths);
  }

  /** Returns the length of a symbol's codeword, or 0 if it has none. */
  public int length(int symbol) {
    return lengths[symbol];
  }

  /** Writes a symbol that has a codeword. */
  public void write(int symbol, BitWriter out) {
    assert lengths[symbol] > 0 : symbol;
    out.write(codewords[symbol], lengths[symbol]);
  }

  /** Returns a table with the symbol and the length of each codeword, indexed by the next bits. */
  public int[] decodingTable() {
    int[] table = new int[1 << maxLength];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      for (int i = codewords[symbol]; length > 0 && i < table.length; i += 1 << length) {
        table[i] = symbol << LENGTH_BITS | length;
      }
    }
    return table;
  }

  /** Reads a symbol with a {@link #decodingTable}. */
  public static int read(int[] table, BitReader in) {
    int entry = table[(int) in.peek() & (table.length - 1)];
    in.skip(entry & ((1 << LENGTH_BITS) - 1));
    return entry >>> LENGTH_BITS;
  }
}
