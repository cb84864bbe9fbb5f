package org.gapwise.codes;

/** The search for a shift parameter, which Rice and Exp-Golomb share. */
final class Shifts {
  static final int MAX = 30;

  private Shifts() {}

  /** Walks from {@code guess} for as long as the values get shorter in {@code code}. */
  static int descend(IntCode code, int[] values, int count, int guess) {
    int start = Math.max(0, Math.min(MAX, guess));
    int best = start;
    long bestBits = code.bits(values, count, best);
    for (int step = -1; step <= 1 && best == start; step += 2) {
      for (int k = start + step; k >= 0 && k <= MAX; k += step) {
        long bits = code.bits(values, count, k);
        if (bits >= bestBits) {
          break;
        }
        best = k;
        bestBits = bits;
      }
    }
    return best;
  }
}
