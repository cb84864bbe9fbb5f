package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.Words;

/**
 * Finds the terms of a block that end in a suffix, and decodes few of the others.
 *
 * <p>The bytes of the suffix that have a known context have known codewords: the tail. A term's
 * rest must end in the tail, behind one of the codewords that the byte before has in any context.
 * Or it is some whole codewords of the tail's end, behind enough other bytes; a term without a rest
 * must step to the last byte. Only the terms that pass this test are decoded, with the rests that
 * their prefixes come from.
 */
final class SuffixFilter {
  /** How many bits before the tail are tested. */
  private static final int LEAD_BITS = Byte.SIZE;

  /** A tail of this many bits lets few terms pass by chance. */
  private static final int ENOUGH_BITS = 12;

  private static final int MAX_BITS = Words.WINDOW_BITS - 1 - LEAD_BITS;
  private static final int WHOLE = Integer.MAX_VALUE;

  private final long tail;
  private final int tailBits;
  private final BytesRef suffix;

  /** For each length of a rest, up to a bit more than the tail, how many bytes must precede it. */
  private final int[] leastBefore = new int[MAX_BITS + 2];

  /** For each value of the bits before the tail, −1 if no match can have it, or else 0. */
  private final byte[] wrongLeads = new byte[1 << LEAD_BITS];

  /** From {@link #next} on, the entries that are candidates or give a byte to one. */
  private final int[] entries;

  /** For each of those, how many of its leading bytes are needed; maybe the {@link #WHOLE}. */
  private final int[] needed;

  private int next;

  /** Creates the filter for a suffix that is not empty. */
  SuffixFilter(BytesRef suffix, TermDecoder decoder, int termsPerBlock) {
    this.suffix = suffix;
    entries = new int[termsPerBlock];
    needed = new int[termsPerBlock];
    int index = suffix.offset + suffix.length - 1;
    Arrays.fill(leastBefore, Integer.MAX_VALUE);
    leastBefore[0] = suffix.length;
    long bits = 0;
    int count = 0;
    for (; index > suffix.offset; index--) {
      int marked = decoder.codewordAfter(suffix.bytes[index - 1], suffix.bytes[index]);
      int length = Words.width(marked) - 1;
      if (length <= 0 || count + length > MAX_BITS) {
        break;
      }
      bits = bits << length | (marked & Words.mask(length));
      count += length;
      leastBefore[count] = index - suffix.offset;
    }
    leastBefore[count + 1] = 0;
    tail = bits;
    tailBits = count;
    if (count < ENOUGH_BITS) {
      findLeads(suffix.bytes[index], decoder);
    }
  }

  private void findLeads(byte value, TermDecoder decoder) {
    Arrays.fill(wrongLeads, (byte) -1);
    for (int code = 0; code < decoder.codes(); code++) {
      int marked = decoder.codeword(code, value);
      // An escape ends in the byte itself.
      int length = marked == 0 ? Byte.SIZE : Words.width(marked) - 1;
      int codeword = marked == 0 ? value & 0xFF : marked - (1 << length);
      int first = (codeword << LEAD_BITS) >>> length;
      Arrays.fill(wrongLeads, first, first + Math.max(1, wrongLeads.length >>> length), (byte) 0);
    }
  }

  /** Finds a block's candidates. In a packed or tiny block, every term is one. */
  void start(TermBlock block) {
    int tested = LEAD_BITS + tailBits;
    if (block.isPacked() || block.restStart(0) < tested) {
      next = entries.length - block.size();
      Arrays.setAll(entries, i -> i - next);
      Arrays.fill(needed, WHOLE);
      return;
    }
    int free = entries.length - 1;
    int end = block.restStart(block.size());
    int need = 0;
    // Masks stand for branches here, which would often be mispredicted.
    for (int entry = block.size() - 1; entry >= 0; entry--) {
      int start = block.restStart(entry);
      int restIndex = block.restIndex(entry);
      int length = Math.min(end - start, tailBits + 1);
      long ending = block.bits(end - tested, tested);
      // The bits before a short rest are not its own.
      long differences = (ending ^ tail << LEAD_BITS) >>> (tested - Math.min(length, tailBits));
      int ifPassed =
          (int) ((differences - 1) >> 63)
              & ((leastBefore[length] - restIndex - 1) >> 31)
              & ~(((tailBits - length) >> 31) & wrongLeads[(int) ending & 0xFF]);
      // All of a term that has a rest; of one that has none, its step.
      need = Math.max(need, ifPassed & (restIndex | (((start - end) >> 31) & WHOLE)));
      entries[free] = entry;
      needed[free] = need;
      free -= (block.prefix(entry) - need) >>> 31;
      need = Math.min(need, restIndex);
      end = start;
    }
    next = free + 1;
  }

  /** Reads the block's next term that ends in the suffix and returns its entry, or else -1. */
  int next(TermBlock block, BytesRef term) {
    while (next < entries.length) {
      int entry = entries[next];
      int need = needed[next++];
      block.applyStep(entry, term);
      boolean whole;
      if (need > block.restIndex(entry)) {
        block.readRest(entry, term);
        whole = need == WHOLE;
      } else {
        term.length = need;
        whole = block.restStart(entry) == block.restStart(entry + 1);
      }
      if (whole && endsInSuffix(term)) {
        return entry;
      }
    }
    return -1;
  }

  private boolean endsInSuffix(BytesRef term) {
    int start = term.length - suffix.length;
    int index = suffix.length - 1;
    while (start >= 0
        && index >= 0
        && term.bytes[start + index] == suffix.bytes[suffix.offset + index]) {
      index--;
    }
    return index < 0;
  }
}
