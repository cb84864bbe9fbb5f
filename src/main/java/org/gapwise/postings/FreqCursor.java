package org.gapwise.postings;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;

/**
 * The frequencies of one block, decoded when first asked for. They are held as running sums, which
 * also locate each document's positions. The sums may wrap around; their differences stay right.
 */
final class FreqCursor {
  private static final int[] NOTHING = {};

  private final BitReader block;
  private int[] sums = NOTHING;

  /** The number of frequencies still to decode, from where {@link #block} stands. */
  private int pending;

  FreqCursor(BitReader block) {
    this.block = block;
  }

  /** Notes that the block stands at a run of {@code count} frequencies. */
  void expect(int count) {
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
