package org.gapwise.terms;

import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a block that may end in a suffix, and decodes few of the others.
 *
 * <p>Each byte of the suffix but the first has a known context, and so a known codeword. A term's
 * rest must end in those bits, or be an end of them; a term without a rest must step to the last
 * byte. Only the terms that pass this test are decoded, with the rests that their prefixes come
 * from.
 */
final class SuffixFilter {
  private static final int MAX_BITS = Words.WINDOW_BITS - 1;
  private static final int WHOLE = Integer.MAX_VALUE;

  private final long tail;
  private final int tailBits;
  private final byte lastByte;

  /** For each entry, how many of its leading bytes are needed: {@link #WHOLE} for a candidate. */
  private final int[] needed;

  private SuffixFilter(long tail, int tailBits, byte lastByte, int termsPerBlock) {
    this.lastByte = lastByte;
    this.tail = tail;
    this.tailBits = tailBits;
    needed = new int[termsPerBlock];
  }

  /** Returns the filter for a suffix, or null if none of its codewords is known. */
  static @Nullable SuffixFilter of(BytesRef suffix, TermDecoder decoder, int termsPerBlock) {
    long tail = 0;
    int tailBits = 0;
    for (int i = suffix.offset + suffix.length - 1; i > suffix.offset; i--) {
      int marked = decoder.codeword(suffix.bytes[i - 1], suffix.bytes[i]);
      int length = Words.width(marked) - 1;
      if (length <= 0 || tailBits + length > MAX_BITS) {
        break;
      }
      tail = tail << length | (marked & Words.mask(length));
      tailBits += length;
    }
    return tailBits == 0
        ? null
        : new SuffixFilter(
            tail, tailBits, suffix.bytes[suffix.offset + suffix.length - 1], termsPerBlock);
  }

  /** Finds a block's candidates. The last term is always one, since the next block builds on it. */
  void start(TermBlock block) {
    int last = block.size() - 1;
    needed[last] = WHOLE;
    int end = block.restStart(last);
    int need = block.restIndex(last);
    for (int entry = last - 1; entry >= 0; entry--) {
      int start = block.restStart(entry);
      int overlap = Math.min(tailBits, end - start);
      // A mask, because a branch on this would often be mispredicted.
      int ifEmpty = (overlap - 1) >> 31;
      long differences = block.bits(end - overlap, overlap) ^ (tail >>> (tailBits - overlap));
      int restIndex = block.restIndex(entry);
      need = (differences | ifEmpty) == 0 ? WHOLE : Math.max(need, restIndex & ifEmpty);
      needed[entry] = need;
      need = Math.min(need, restIndex);
      end = start;
    }
  }

  /** Reads the first candidate after entry {@code from}, which is not the last, and returns it. */
  int next(TermBlock block, int from, BytesRef term) {
    for (int entry = from + 1; ; entry++) {
      // A prefix beyond the buffer lies in a rest that was not needed, and nor is this term.
      int prefix = block.prefix(entry);
      if (prefix < term.bytes.length || needed[entry] == WHOLE) {
        block.applyStep(entry, term);
        int neededOfRest = needed[entry] - block.restIndex(entry);
        boolean mayEndHere = term.bytes[prefix] == lastByte && neededOfRest == 0;
        if (neededOfRest > 0 || mayEndHere) {
          block.readRest(entry, term);
          if (mayEndHere || needed[entry] == WHOLE) {
            return entry;
          }
        }
      }
    }
  }
}
