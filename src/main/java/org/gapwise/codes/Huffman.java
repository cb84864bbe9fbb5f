package org.gapwise.codes;

import java.util.BitSet;
import org.apache.lucene.util.IntroSorter;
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

  /** Builds the code with the {@link #lengths} for these counts. */
  public static Huffman of(long[] counts, int limit) {
    return new Huffman(lengths(counts, limit));
  }

  /**
   * Returns the lengths of the best code for these counts whose codewords have {@code limit} bits
   * at most, by Larmore and Hirschberg's package-merge. Symbols that never occur get no codeword.
   */
  public static byte[] lengths(long[] counts, int limit) {
    int[] order = rarestFirst(counts);
    int size = order.length;
    if (size > 1L << limit) {
      throw new IllegalArgumentException(size + " symbols need more than " + limit + " bits");
    }

    // Each level merges the symbols with pairs of the level below, by weight.
    int stride = 2 * size;
    BitSet isSymbol = new BitSet(limit * stride);
    long[] below = new long[stride];
    long[] merged = new long[stride];
    for (int level = limit - 1, items = 0; level >= 0; level--) {
      int pairs = items / 2;
      items = size + pairs;
      for (int i = 0, symbol = 0, pair = 0; i < items; i++) {
        long pairWeight = pair < pairs ? below[2 * pair] + below[2 * pair + 1] : Long.MAX_VALUE;
        if (symbol < size && counts[order[symbol]] <= pairWeight) {
          isSymbol.set(level * stride + i);
          merged[i] = counts[order[symbol++]];
        } else {
          merged[i] = pairWeight;
          pair++;
        }
      }
      long[] spare = below;
      below = merged;
      merged = spare;
    }

    // A symbol is one bit longer for each level on which it is among the items taken.
    byte[] lengths = new byte[counts.length];
    for (int level = 0, taken = Math.max(size, 2 * size - 2); level < limit; level++) {
      int symbols = 0;
      for (int i = 0; i < taken; i++) {
        if (isSymbol.get(level * stride + i)) {
          lengths[order[symbols++]]++;
        }
      }
      taken = 2 * (taken - symbols);
    }
    return lengths;
  }

  /** Returns the symbols that occur, by count and then by symbol. */
  private static int[] rarestFirst(long[] counts) {
    int size = 0;
    for (long count : counts) {
      size += count > 0 ? 1 : 0;
    }
    int[] order = new int[size];
    for (int symbol = 0, i = 0; i < size; symbol++) {
      if (counts[symbol] > 0) {
        order[i++] = symbol;
      }
    }
    new IntroSorter() {
      private int pivot;

      @Override
      protected void setPivot(int i) {
        pivot = order[i];
      }

      @Override
      protected int comparePivot(int j) {
        int byCount = Long.compare(counts[pivot], counts[order[j]]);
        return byCount != 0 ? byCount : pivot - order[j];
      }

      @Override
      protected void swap(int i, int j) {
        int symbol = order[i];
        order[i] = order[j];
        order[j] = symbol;
      }
    }.sort(0, size);
    return order;
  }

  /** Returns a symbol's codeword, with the bit that is written first lowest. */
  public int codeword(int symbol) {
    return codewords[symbol];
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
