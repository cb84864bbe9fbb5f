package org.gapwise.eval.bench.timer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gapwise.eval.bench.timer.Row.Figure;
import org.gapwise.eval.console.UserError;

/** The measurements of one job in several formats, whose answers agree. */
public final class Rounds {
  private final List<String> formats;
  private final IntFunction<String> operation;
  private final List<List<Measurement>> rounds = new ArrayList<>();

  /**
   * Starts with no round.
   *
   * @param formats their names, the default first
   * @param operation describes an operation whose answers differ
   */
  public Rounds(List<String> formats, IntFunction<String> operation) {
    this.formats = formats;
    this.operation = operation;
  }

  /**
   * Adds measurements that were taken together: one of each format, and after those perhaps one of
   * a twin of the default. Fails if any answer differs from the default's first.
   */
  public void add(List<Measurement> round) {
    rounds.add(round);
    List<Long> expected = rounds.get(0).get(0).checksums();
    for (int side = 0; side < round.size(); side++) {
      for (int i = 0; i < expected.size(); i++) {
        if (!expected.get(i).equals(round.get(side).checksums().get(i))) {
          throw new UserError(
              String.format(
                  "%s and %s give different results for %s",
                  name(side), name(0), operation.apply(i)));
        }
      }
    }
  }

  /** The reasons that any measurement gave to doubt it. */
  public List<String> caveats() {
    return rounds.stream()
        .flatMap(List::stream)
        .flatMap(measurement -> measurement.caveats().stream())
        .distinct()
        .toList();
  }

  /** The mean of some operations' values, in a unit. */
  public Row row(String name, Unit unit, boolean inMean, List<Integer> operations) {
    ToDoubleFunction<List<Long>> mean =
        values -> operations.stream().mapToDouble(values::get).average().orElseThrow();
    return row(
        name,
        unit.label(),
        operations.size(),
        inMean,
        values -> mean.applyAsDouble(values) / unit.divisor());
  }

  /** One value in a unit, outside any mean. */
  public Row row(String name, Unit unit, int value) {
    return row(name, unit, false, List.of(value));
  }

  private Row row(
      String name, String unit, int count, boolean inMean, ToDoubleFunction<List<Long>> value) {
    List<Figure> figures = new ArrayList<>();
    for (int side = 0; side < formats.size(); side++) {
      figures.add(figure(side, value));
    }
    boolean twin = rounds.get(0).size() > formats.size();
    return new Row(name, unit, count, inMean, figures, twin ? figure(formats.size(), value) : null);
  }

  /** Each value in a row of its own. */
  public List<Row> rows(List<String> names, Unit unit) {
    return IntStream.range(0, names.size()).mapToObj(i -> row(names.get(i), unit, i)).toList();
  }

  /** How many times greater one value is than another. */
  public Row growth(String name, int from, int to) {
    return row(name, "times", 1, false, values -> (double) values.get(to) / values.get(from));
  }

  private Figure figure(int side, ToDoubleFunction<List<Long>> value) {
    ToDoubleFunction<List<Measurement>> own = r -> value.applyAsDouble(r.get(side).values());
    ToDoubleFunction<List<Measurement>> base = r -> value.applyAsDouble(r.get(0).values());
    double[] ratios = sorted(round -> ratio(own.applyAsDouble(round), base.applyAsDouble(round)));
    return new Figure(
        name(side), median(sorted(own)), median(ratios), ratios[0], ratios[ratios.length - 1]);
  }

  private double[] sorted(ToDoubleFunction<List<Measurement>> ofRound) {
    return rounds.stream().mapToDouble(ofRound).sorted().toArray();
  }

  private String name(int side) {
    return formats.get(side < formats.size() ? side : 0);
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  // Two formats that both touch no page are level.
  private static double ratio(double value, double baseline) {
    return value == baseline ? 1 : value / baseline;
  }
}
