package org.gapwise.terms;

import static org.gapwise.terms.TermCode.CONTEXTS;

import org.apache.lucene.util.ArrayUtil;

/** How often each byte of a sample has each context. It lists only the pairs that occur. */
final class ContextCounts {
  /** Where each context's pairs start, and the last one's end. */
  private final int[] starts = new int[CONTEXTS + 1];

  /** Each is a count above a byte. */
  private final int[] pairs;

  /** Counts samples that have their byte lowest, and their context at bit {@code shift}. */
  ContextCounts(int[] sampled, int size, int shift) {
    int[] ends = new int[CONTEXTS + 1];
    for (int i = 0; i < size; i++) {
      ends[((sampled[i] >>> shift) & 0xFF) + 1]++;
    }
    for (int context = 0; context < CONTEXTS; context++) {
      ends[context + 1] += ends[context];
    }
    byte[] byContext = new byte[size];
    for (int i = 0; i < size; i++) {
      byContext[ends[(sampled[i] >>> shift) & 0xFF]++] = (byte) sampled[i];
    }

    int[] found = new int[CONTEXTS];
    int[] counts = new int[ByteCode.ESCAPE];
    int total = 0;
    for (int context = 0, next = 0; context < CONTEXTS; context++) {
      int start = next;
      for (; next < ends[context]; next++) {
        counts[byContext[next] & 0xFF]++;
      }
      for (int i = start; i < next; i++) {
        int value = byContext[i] & 0xFF;
        if (counts[value] > 0) {
          found = ArrayUtil.grow(found, total + 1);
          found[total++] = counts[value] << 8 | value;
          counts[value] = 0;
        }
      }
      starts[context + 1] = total;
    }
    pairs = found;
  }

  /** Adds a context's count of each byte to {@code counts}. */
  void addTo(int context, int[] counts) {
    for (int i = starts[context]; i < starts[context + 1]; i++) {
      counts[pairs[i] & 0xFF] += pairs[i] >>> 8;
    }
  }

  /** Returns the bits that a context's bytes take, given those of each byte. */
  double bits(int context, float[] costs) {
    double bits = 0;
    for (int i = starts[context]; i < starts[context + 1]; i++) {
      bits += (double) (pairs[i] >>> 8) * costs[pairs[i] & 0xFF];
    }
    return bits;
  }

  /** Returns about the bits that a context's bytes would take in a code of their own. */
  double leastBits(int context) {
    int total = 0;
    for (int i = starts[context]; i < starts[context + 1]; i++) {
      total += pairs[i] >>> 8;
    }
    double bits = 0;
    for (int i = starts[context]; i < starts[context + 1]; i++) {
      bits += (double) (pairs[i] >>> 8) * ByteCode.estimate(pairs[i] >>> 8, total);
    }
    return bits;
  }
}
