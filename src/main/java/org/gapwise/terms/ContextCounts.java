package org.gapwise.terms;

import static org.gapwise.terms.TermCode.CONTEXTS;

import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;
import org.gapwise.bits.Words;

/** How often each byte of a sample has each context. It lists only the pairs that occur. */
final class ContextCounts {
  /** Where each context's pairs start, and the last one's end. */
  private final int[] starts = new int[CONTEXTS + 1];

  /** Each is a count above a byte. */
  private final int[] pairs;

  /** Counts the first {@code size} values, each in the context that has its index. */
  ContextCounts(byte[] values, byte[] contexts, int size) {
    FixedBitSet occurring = new FixedBitSet(CONTEXTS << 8);
    for (int i = 0; i < size; i++) {
      occurring.set(pair(contexts[i], values[i]));
    }
    // A pair's place is the number of those below it that occur.
    long[] words = occurring.getBits();
    int[] before = new int[words.length + 1];
    for (int i = 0; i < words.length; i++) {
      before[i + 1] = before[i] + Long.bitCount(words[i]);
    }
    pairs = new int[before[words.length]];
    for (int i = 0; i < size; i++) {
      int pair = pair(contexts[i], values[i]);
      int place = before[pair >> 6] + Long.bitCount(words[pair >> 6] & Words.mask(pair & 63));
      pairs[place] = (pairs[place] + (1 << 8)) | (pair & 0xFF);
    }
    Arrays.setAll(starts, context -> before[(context << 8) >> 6]);
  }

  private static int pair(byte context, byte value) {
    return (context & 0xFF) << 8 | (value & 0xFF);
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
