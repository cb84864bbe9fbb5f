package org.gapwise.postings;

import java.util.Arrays;
import org.gapwise.bits.BitReader;

/** A block of documents that is searched as a bitmap, without being decoded. */
final class DocBitmap {
  private long[] words = {};

  /** The number of documents before each word. */
  private int[] ranks = {};

  /** The document of the first bit. */
  private int first;

  /**
   * Reads {@code span} bits for the documents from {@code first} on.
   *
   * @return whether they are {@code count} documents, of which the last has the last bit
   */
  boolean load(BitReader in, int first, int span, int count) {
    if (span > (long) in.bytes().length * Byte.SIZE) {
      return false;
    }
    int last = prepare(first, span);
    int rank = 0;
    for (int i = 0; i <= last; i++) {
      long word = in.word(in.position() + i * Long.SIZE);
      words[i] = i < last ? word : word & (-1L >>> -span);
      ranks[i] = rank;
      rank += Long.bitCount(words[i]);
    }
    in.skip(span);
    return rank == count && words[last] >>> (span - 1) == 1;
  }

  /** Holds the {@code count} documents from {@code first} on. */
  void fill(int first, int count) {
    int last = prepare(first, count);
    Arrays.fill(words, 0, last, -1L);
    words[last] = -1L >>> -count;
    for (int i = 0; i <= last; i++) {
      ranks[i] = i * Long.SIZE;
    }
  }

  /** Makes room, and returns the index of the last word. */
  private int prepare(int first, int span) {
    this.first = first;
    int last = (span - 1) >>> 6;
    if (last >= words.length) {
      words = new long[last + 16];
      ranks = new int[last + 16];
    }
    return last;
  }

  /** Returns the first document at or after {@code target}; there must be one. */
  int atLeast(int target) {
    int bit = target - first;
    int i = bit >>> 6;
    long word = words[i] >>> bit;
    if (word != 0) {
      return target + Long.numberOfTrailingZeros(word);
    }
    do {
      word = words[++i];
    } while (word == 0);
    return first + (i << 6) + Long.numberOfTrailingZeros(word);
  }

  /** Returns the number of documents before {@code doc}. */
  int rank(int doc) {
    int bit = doc - first;
    return ranks[bit >>> 6] + Long.bitCount(words[bit >>> 6] & ~(-1L << bit));
  }

  /** Sets bit {@code doc - offset} for each document from {@code from} to {@code to}, inclusive. */
  void orInto(int from, int to, long[] target, int offset) {
    int firstWord = (from - first) >>> 6;
    int lastWord = (to - first) >>> 6;
    int shift = first - offset;
    long keep = -1L << (from - first);
    for (int i = firstWord; i <= lastWord; i++) {
      long word = words[i] & keep & (i < lastWord ? -1L : -1L >>> ~(to - first));
      keep = -1L;
      // The target need only reach as far as the bits that are set, so empty words stay untouched.
      long low = word << shift;
      long high = word >>> 1 >>> ~shift;
      if (low != 0) {
        target[i + (shift >> 6)] |= low;
      }
      if (high != 0) {
        target[i + (shift >> 6) + 1] |= high;
      }
    }
  }
}
