package org.gapwise.postings;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.ScalarKernels;
import org.gapwise.codes.Run;

/**
 * The frequencies of one block, decoded when first asked for. They are held as running sums, which
 * also locate each document's positions. The sums may wrap around; their differences stay right.
 */
final class FreqCursor {
  private static final int[] NOTHING = {};

  /**
   * How many frequencies to pick out one by one before decoding them all. A conjunction often wants
   * only a few of a block's, but vector kernels decode a whole block about as fast.
   */
  private static final int PICKS = Kernels.BEST instanceof ScalarKernels ? 4 : 0;

  private final BitReader block;
  private int[] sums = NOTHING;

  /** The number of frequencies still to decode, from where {@link #block} stands. */
  private int pending;

  private int picksLeft;

  FreqCursor(BitReader block) {
    this.block = block;
  }

  /**
   * Notes that the block stands at a run of {@code count} frequencies.
   *
   * @param needsSums whether the caller will want more than single frequencies
   */
  void expect(int count, boolean needsSums) {
    picksLeft = needsSums ? 0 : PICKS;
    pending = count;
  }

  /** Holds the frequencies that follow the {@code count} documents of a short list. */
  void load(int[] list, int count) {
    pending = 0;
    sums = Kernels.fit(sums, count);
    sums[0] = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + list[count + i];
    }
  }

  private int[] sums() {
    if (pending > 0) {
      decode();
    }
    return sums;
  }

  private void decode() {
    sums = Kernels.fit(sums, pending);
    Run.readSums(block, 0, sums, pending);
    pending = 0;
  }

  int get(int rank) {
    if (PICKS > 0 && pending > 0 && picksLeft-- > 0) {
      int picked = Run.pick(block, pending, rank);
      if (picked >= 0) {
        return picked + 1;
      }
    }
    int[] decoded = sums();
    return decoded[rank + 1] - decoded[rank];
  }

  void copy(int rank, float[] target, int count) {
    int[] decoded = sums();
    for (int i = 0; i < count; i++) {
      target[i] = (float) (decoded[rank + i + 1] - decoded[rank + i]);
    }
  }

  /** Returns the sum of the first {@code count} frequencies, given that it fits in an int. */
  int sum(int count) {
    return sums()[count];
  }

  /** Returns the sum of the first {@code count} frequencies, however large. */
  long wideSum(int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += get(i);
    }
    return sum;
  }
}
