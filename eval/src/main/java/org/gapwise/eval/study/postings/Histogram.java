package org.gapwise.eval.study.postings;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.gapwise.eval.study.Entropy;

/** How often each value occurs. */
final class Histogram {
  private long[] counts = {};
  private int max;
  private long sum;

  void add(Block block) {
    for (int value : block.values()) {
      counts = ArrayUtil.grow(counts, value + 1);
      counts[value]++;
      max = Math.max(max, value);
      sum += value;
    }
  }

  long size() {
    return Arrays.stream(counts).sum();
  }

  int max() {
    return max;
  }

  long sum() {
    return sum;
  }

  double entropyBits() {
    return Entropy.totalBits(counts);
  }
}
