package org.gapwise.bits;

/** Kernels in plain Java. */
public final class ScalarKernels implements Kernels {
  /** How many unary numbers are taken from a window, whether it has that many or not. */
  private static final int BATCH = 16;

  @Override
  public void unpack(byte[] bytes, int bit, int width, int[] values, int count) {
    int mask = (int) Words.mask(width);
    for (int i = 0, at = bit; i < count; i++, at += width) {
      values[i] = (int) Words.window(bytes, at) & mask;
    }
  }

  @Override
  public void unaryEnds(byte[] bytes, int bit, int base, int[] ends, int count) {
    ends[0] = base;
    // A loop over just a window's ones would be mispredicted at the end of each.
    for (int found = 0, at = bit; found < count; ) {
      long window = Words.window(bytes, at);
      int ones = Math.min(BATCH, Long.bitCount(window));
      int firstEnd = base + 1 + at - bit;
      for (int i = 1; i <= BATCH; i++) {
        ends[found + i] = firstEnd + Long.numberOfTrailingZeros(window);
        window &= window - 1;
      }
      found += ones;
      at += Math.min(Long.numberOfTrailingZeros(window), Long.SIZE - (at & 7));
    }
  }

  @Override
  public void riceValues(byte[] bytes, int bit, int k, int[] values, int count) {
    int mask = (int) Words.mask(k);
    for (int i = 0, at = bit; i < count; i++, at += k) {
      int high = values[i + 1] - values[i] - 1;
      values[i] = high << k | ((int) Words.window(bytes, at) & mask);
    }
  }

  @Override
  public void riceSums(byte[] bytes, int bit, int k, int base, int[] sums, int count) {
    // The ends are running sums already, but count 2^k for each value where it should be 1.
    int mask = (int) Words.mask(k);
    sums[0] = base;
    for (int i = 1, at = bit, lows = base; i <= count; i++, at += k) {
      lows -= ~(int) Words.window(bytes, at) & mask;
      sums[i] = (sums[i] << k) + lows;
    }
  }

  @Override
  public void gammaValues(byte[] bytes, int bit, int k, int[] values, int count) {
    for (int i = 0, at = bit; i < count; i++) {
      int width = values[i + 1] - values[i] - 1 + k;
      int top = 1 << width;
      values[i] = (top | ((int) Words.window(bytes, at) & (top - 1))) - (1 << k);
      at += width;
    }
  }

  @Override
  public void runningSums(int base, int[] values, int count) {
    int sum = base;
    for (int i = 0; i < count; i++) {
      int step = values[i] + 1;
      values[i] = sum;
      sum += step;
    }
    values[count] = sum;
  }

  @Override
  public int firstAtLeast(int[] values, int from, int target) {
    int i = from;
    while (values[i] < target) {
      i++;
    }
    return i;
  }

  @Override
  public int firstAtMost(int[] values, int from, int target) {
    int i = from;
    while (values[i] > target) {
      i++;
    }
    return i;
  }
}
