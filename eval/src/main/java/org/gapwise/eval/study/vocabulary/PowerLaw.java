package org.gapwise.eval.study.vocabulary;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The law {@code y = coefficient * x^exponent}, fitted by least squares on logarithms.
 *
 * @param determination R², the share of the variance of log y that the law explains
 */
public record PowerLaw(double coefficient, double exponent, double determination) {
  private static final double SAMPLES_PER_DECADE = 10;

  /** An observation, of positive numbers. */
  public record Point(long x, long y) {}

  /** Steps evenly on a logarithmic axis, so that the long tail does not outweigh the head. */
  static long nextSample(long x) {
    long next = x;
    for (int step = 0; next <= x; step++) {
      next = Math.round(Math.pow(10, step / SAMPLES_PER_DECADE));
    }
    return next;
  }

  /** Fits points of distinct x, or returns null if there are fewer than two. */
  static @Nullable PowerLaw fit(List<Point> points) {
    if (points.size() < 2) {
      return null;
    }
    double meanX = points.stream().mapToDouble(p -> Math.log((double) p.x)).sum() / points.size();
    double meanY = points.stream().mapToDouble(p -> Math.log((double) p.y)).sum() / points.size();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Point point : points) {
      double x = Math.log((double) point.x) - meanX;
      double y = Math.log((double) point.y) - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    double slope = xy / xx;
    boolean flat = points.stream().allMatch(point -> point.y == points.get(0).y);
    return new PowerLaw(Math.exp(meanY - slope * meanX), slope, flat ? 1 : slope * xy / yy);
  }

  /** What the law predicts. */
  public double at(double x) {
    return coefficient * Math.pow(x, exponent);
  }
}
