package org.gapwise.eval.study.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gapwise.eval.study.vocabulary.PowerLaw.Point;
import org.jspecify.annotations.Nullable;

/**
 * Heaps' law and Zipf's law for one corpus.
 *
 * @param heaps terms against tokens read
 * @param zipf collection frequency against rank
 */
public record Laws(Curve heaps, Curve zipf, List<TermCounts.Term> commonestTerms) {
  private static final int COMMONEST = 20;

  /** At first terms come faster than the law says, so its fit starts as late as it can. */
  private static final long[] HEAPS_STARTS = {100_000, 1000};

  /** A fit needs the tokens to grow by this factor. */
  private static final int HEAPS_SPAN = 4;

  /**
   * Observations and their law.
   *
   * @param fit null if there are too few points
   * @param fittedFrom the least x of the points that the fit uses
   */
  public record Curve(@Nullable PowerLaw fit, long fittedFrom, List<Point> points) {
    static Curve of(List<Point> points, long from) {
      return new Curve(
          PowerLaw.fit(points.stream().filter(point -> point.x() >= from).toList()), from, points);
    }
  }

  /** Fits both laws. */
  public static Laws of(TermCounts counts) {
    List<Point> growth = counts.growth();
    long tokens = growth.isEmpty() ? 0 : growth.get(growth.size() - 1).x();
    long from =
        Arrays.stream(HEAPS_STARTS).filter(start -> start * HEAPS_SPAN <= tokens).max().orElse(1);
    long[] frequencies = counts.sortedFrequencies();
    List<Point> ranks = new ArrayList<>();
    for (long rank = 1; rank <= frequencies.length; rank = PowerLaw.nextSample(rank)) {
      ranks.add(new Point(rank, frequencies[frequencies.length - (int) rank]));
    }
    return new Laws(Curve.of(growth, from), Curve.of(ranks, 1), counts.commonest(COMMONEST));
  }
}
