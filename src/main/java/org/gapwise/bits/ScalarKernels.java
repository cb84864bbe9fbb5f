package org.gapwise.bits;

/** Kernels in plain Java. */
public final class ScalarKernels implements Kernels {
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
    int offset = bit >>> 3;
    int firstEnd = base + 1 - (bit & 7);
    long word = Words.get(bytes, offset) & (-1L << (bit & 7));
    for (int found = 0; ; ) {
      for (int last = found + Long.bitCount(word); found < last; word &= word - 1) {
        ends[++found] = firstEnd + Long.numberOfTrailingZeros(word);
      }
      if (found >= count) {
        return;
      }
      offset += Long.BYTES;
      firstEnd += Long.SIZE;
      word = Words.get(bytes, offset);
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
