package org.gapwise.codes;

/**
 * A permutation of the non-negative ints that makes those near a prediction small. From 0 to twice
 * the prediction, values alternate around it; beyond that they stand for themselves. Unlike a
 * signed difference, the result never needs a 32nd bit.
 */
public final class Fold {
  private static final int MAX_PREDICTION = Integer.MAX_VALUE / 2;

  private Fold() {}

  /** Maps the prediction to 0, the value below it to 1, the value above it to 2, and so on. */
  public static int fold(int value, long prediction) {
    int center = (int) Math.min(prediction, MAX_PREDICTION);
    int difference = value - center;
    return difference > center ? value : (difference << 1) ^ (difference >> 31);
  }

  /** Undoes {@link #fold}. */
  public static int unfold(int folded, long prediction) {
    int center = (int) Math.min(prediction, MAX_PREDICTION);
    return folded > 2 * center ? folded : center + ((folded >>> 1) ^ -(folded & 1));
  }
}
