package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a block that may end in a suffix, and decodes few of the others.
 *
 * <p>Each byte of the suffix but the first has a known context, and so a known codeword. A term's
 * rest must end in those bits, or be some whole codewords of their end, behind enough other bytes;
 * a term without a rest must step to the last byte. Only the terms that pass this test are decoded,
 * with the rests that their prefixes come from.
 */
final class SuffixFilter {
  private static final int MAX_BITS = Words.WINDOW_BITS - 1;
  private static final int WHOLE = Integer.MAX_VALUE;

  private final long tail;
  private final int tailBits;
  private final byte lastByte;

  /** For each number of bits up to the tail's, how many bytes must precede a rest that has them. */
  private final int[] leastBefore;

  /** From {@link #next} on, the entries that are candidates or give a byte to one. */
  private final int[] entries;

  /** For each of those, how many of its leading bytes are needed; maybe the {@link #WHOLE}. */
  private final int[] needed;

  private int next;

  private SuffixFilter(
      long tail, int tailBits, byte lastByte, int[] leastBefore, int termsPerBlock) {
    this.leastBefore = leastBefore;
    this.lastByte = lastByte;
    this.tail = tail;
    this.tailBits = tailBits;
    entries = new int[termsPerBlock];
    needed = new int[termsPerBlock];
  }

  /** Returns the filter for a suffix, or null if none of its codewords is known. */
  static @Nullable SuffixFilter of(BytesRef suffix, TermDecoder decoder, int termsPerBlock) {
    long tail = 0;
    int tailBits = 0;
    int[] leastBefore = new int[MAX_BITS + 1];
    Arrays.fill(leastBefore, Integer.MAX_VALUE);
    for (int i = suffix.offset + suffix.length - 1; i > suffix.offset; i--) {
      int marked = decoder.codeword(suffix.bytes[i - 1], suffix.bytes[i]);
      int length = Words.width(marked) - 1;
      if (length <= 0 || tailBits + length > MAX_BITS) {
        break;
      }
      leastBefore[tailBits] = i + 1 - suffix.offset;
      tail = tail << length | (marked & Words.mask(length));
      tailBits += length;
    }
    leastBefore[tailBits] = 0;
    return tailBits == 0
        ? null
        : new SuffixFilter(
            tail,
            tailBits,
            suffix.bytes[suffix.offset + suffix.length - 1],
            leastBefore,
            termsPerBlock);
  }

  /** Finds a block's candidates. */
  void start(TermBlock block) {
    int free = entries.length - 1;
    int end = block.restStart(block.size());
    int need = 0;
    // Masks stand for branches here, which would often be mispredicted.
    for (int entry = block.size() - 1; entry >= 0; entry--) {
      int start = block.restStart(entry);
      int overlap = Math.min(tailBits, end - start);
      int restIndex = block.restIndex(entry);
      long differences = block.bits(end - overlap, overlap) ^ (tail >>> (tailBits - overlap));
      int ifPassed = (int) ((differences - 1) >> 63) & (leastBefore[overlap] - restIndex - 1) >> 31;
      int ifEmpty = (overlap - 1) >> 31;
      need = Math.max(need, ifPassed & (restIndex | (WHOLE & ~ifEmpty)));
      entries[free] = entry;
      needed[free] = need;
      free -= (block.prefix(entry) - need) >>> 31;
      need = Math.min(need, restIndex);
      end = start;
    }
    next = free + 1;
  }

  /** Reads the block's next candidate and returns its entry, or -1 if there is none. */
  int next(TermBlock block, BytesRef term) {
    while (next < entries.length) {
      int entry = entries[next];
      int need = needed[next++];
      block.applyStep(entry, term);
      if (need > block.restIndex(entry)) {
        block.readRest(entry, term);
        if (need == WHOLE) {
          return entry;
        }
      } else if (term.bytes[need - 1] == lastByte
          && block.restStart(entry) == block.restStart(entry + 1)) {
        term.length = need;
        return entry;
      }
    }
    return -1;
  }
}
