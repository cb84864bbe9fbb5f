package org.gapwise.eval.study;

import java.util.Arrays;

/** Shannon's bound for a code that gives each symbol one codeword, whatever its context. */
public final class Entropy {
  private Entropy() {}

  /** The least total of bits for symbols that occur so many times each. */
  public static double totalBits(long[] counts) {
    double total = (double) Arrays.stream(counts).sum();
    double nats = 0;
    for (long count : counts) {
      if (count > 0) {
        nats += (double) count * Math.log(total / (double) count);
      }
    }
    return nats / Math.log(2);
  }
}
