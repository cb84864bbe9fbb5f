package org.gapwise.eval.bench.timer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One class of operations.
 *
 * @param operations how many the figures are the mean of
 * @param figures of each format, the default first
 * @param noise of the default's twin, whose ratio would be 1 on a perfect machine
 */
public record Row(
    String name,
    String unit,
    int operations,
    boolean inMean,
    List<Figure> figures,
    @Nullable Figure noise) {
  /**
   * One format in one row.
   *
   * @param value the median over the rounds
   * @param ratio the median over the rounds of the ratio to the default in the same round
   * @param lowestRatio the least of those ratios
   * @param highestRatio the greatest of them
   */
  public record Figure(
      String format, double value, double ratio, double lowestRatio, double highestRatio) {}

  /** The geometric mean of one figure's ratio in the rows that count and have that figure. */
  public static OptionalDouble meanRatio(List<Row> rows, Function<Row, @Nullable Figure> figure) {
    return rows.stream()
        .filter(Row::inMean)
        .flatMap(row -> Stream.ofNullable(figure.apply(row)))
        .mapToDouble(one -> Math.log(one.ratio()))
        .average()
        .stream()
        .map(Math::exp)
        .findAny();
  }
}
