package org.gapwise.postings;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;

/** A block of documents that is searched as a bitmap, where it lies, without being decoded. */
final class DocBitmap {
  /** The bitmap of any block of consecutive documents, which is not stored. */
  private static final byte[] FULL = full();

  private static final int[] NO_RANKS = {};

  private byte[] bytes = FULL;
  private int start;
  private int end;

  /** Added to a document, this gives the index of its bit. */
  private int shift;

  /** The number of documents before each word of {@link #bytes}, from that of the first bit on. */
  private int[] ranks = NO_RANKS;

  private boolean ranked;

  private static byte[] full() {
    byte[] ones = new byte[ListShape.MAX / Byte.SIZE];
    Arrays.fill(ones, (byte) -1);
    return new BitReader(ones).bytes();
  }

  /** Holds the next {@code span} bits of {@code in}, for the documents from {@code first} on. */
  void point(BitReader in, int first, int span) {
    point(in.bytes(), in.position(), first, span);
    in.skip(span);
  }

  /** Holds the {@code count} documents from {@code first} on. */
  void fill(int first, int count) {
    point(FULL, 0, first, count);
  }

  private void point(byte[] source, int bit, int first, int span) {
    bytes = source;
    start = bit;
    end = bit + span;
    shift = bit - first;
    ranked = false;
  }

  /** Returns the first document at or after {@code target}; there must be one. */
  int atLeast(int target) {
    int doc = target;
    long window = Words.window(bytes, doc + shift);
    while (window == 0) {
      doc += Words.WINDOW_BITS;
      window = Words.window(bytes, doc + shift);
    }
    return doc + Long.numberOfTrailingZeros(window);
  }

  /** Returns the number of documents before {@code doc}. */
  int rank(int doc) {
    if (!ranked) {
      countRanks();
    }
    int bit = doc + shift;
    return ranks[(bit >>> 6) - (start >>> 6)] + onesBefore(bit);
  }

  private void countRanks() {
    int firstWord = start >>> 6;
    int words = (end >>> 6) - firstWord + 1;
    if (words > ranks.length) {
      ranks = new int[Math.min(words, bytes.length) + 32];
    }
    for (int i = 0, rank = -onesBefore(start); i < words; i++) {
      ranks[i] = rank;
      rank += Long.bitCount(Words.get(bytes, (firstWord + i) * Long.BYTES));
    }
    ranked = true;
  }

  /** Counts the ones before {@code bit} in its own word. */
  private int onesBefore(int bit) {
    return Long.bitCount(Words.get(bytes, (bit >>> 6) * Long.BYTES) & ~(-1L << bit));
  }

  /** Lists the document before the block, then the block's {@code count} documents. */
  void decode(int[] docs, int count) {
    int base = start - shift - 1;
    if (end - start > count) {
      Kernels.BEST.unaryEnds(bytes, start, base, docs, count);
      return;
    }
    for (int i = 0; i <= count; i++) {
      docs[i] = base + i;
    }
  }

  /** Sets bit {@code doc - offset} for each document from {@code from} to {@code to}, inclusive. */
  void orInto(int from, int to, long[] target, int offset) {
    int firstBit = from - offset;
    // The target need only reach as far as the last bit that is set.
    int lastBit = (int) Math.min((long) to - offset, (long) target.length * Long.SIZE - 1);
    long word = Words.unaligned(bytes, from + shift) << firstBit;
    int i = firstBit >> 6;
    // Every further word of the target starts equally far into a byte.
    int bit = (i + 1) * Long.SIZE + offset + shift;
    int at = bit >> 3;
    for (long low = Words.get(bytes, at); i < lastBit >> 6; i++) {
      target[i] |= word;
      at += Long.BYTES;
      long high = Words.get(bytes, at);
      word = low >>> (bit & 7) | high << 1 << ~(bit & 7);
      low = high;
    }
    target[i] |= word & (-1L >>> ~lastBit);
  }
}
