package org.gapwise.eval.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.BenchReport.Figure;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Row;
import org.gapwise.eval.bench.fork.Measurement;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;

/**
 * The measurements of one job in several formats, whose answers agree.
 *
 * @param measurements by format, Lucene's default first, and then by round
 */
record Rounds(List<String> formats, List<List<Measurement>> measurements) {
  /**
   * Runs each format's job once a round. Each round starts with another format, so that a machine
   * that slows down or speeds up meanwhile does so for all.
   *
   * @param operation describes an operation whose answers differ
   */
  static Rounds run(
      String task,
      List<String> formats,
      int rounds,
      IOFunction<Integer, Measurement> measure,
      IntFunction<String> operation)
      throws IOException {
    List<List<Measurement>> measurements = new ArrayList<>();
    formats.forEach(format -> measurements.add(new ArrayList<>()));
    try (Progress progress = Progress.start(task, (long) rounds * formats.size())) {
      for (int round = 0; round < rounds; round++) {
        for (int turn = 0; turn < formats.size(); turn++) {
          int side = (round + turn) % formats.size();
          Measurement measurement = measure.apply(side);
          measurements.get(side).add(measurement);
          List<Long> expected = measurements.get(0).get(0).checksums();
          for (int i = 0; i < expected.size(); i++) {
            if (!expected.get(i).equals(measurement.checksums().get(i))) {
              throw new UserError(
                  String.format(
                      "%s and %s give different results for %s",
                      formats.get(side), formats.get(0), operation.apply(i)));
            }
          }
          progress.step();
        }
      }
    }
    return new Rounds(formats, measurements);
  }

  /** The mean over some operations of each one's least value in any round, in a unit. */
  Row row(String name, Unit unit, boolean inMean, List<Integer> operations) {
    return row(
        name,
        unit.label(),
        operations.size(),
        inMean,
        runs ->
            operations.stream().mapToDouble(i -> least(runs, i)).sum()
                / operations.size()
                / unit.divisor());
  }

  /** How many times greater one operation's value is than another's. */
  Row growth(String name, int from, int to) {
    return row(name, "times", 1, false, runs -> least(runs, to) / least(runs, from));
  }

  private Row row(
      String name,
      String unit,
      int operations,
      boolean inMean,
      ToDoubleFunction<List<Measurement>> value) {
    List<Measurement> baseline = measurements.get(0);
    List<Figure> figures = new ArrayList<>();
    for (int side = 0; side < formats.size(); side++) {
      List<Measurement> runs = measurements.get(side);
      DoubleSummaryStatistics spread = new DoubleSummaryStatistics();
      for (int round = 0; round < runs.size(); round++) {
        spread.accept(
            ratio(
                value.applyAsDouble(List.of(runs.get(round))),
                value.applyAsDouble(List.of(baseline.get(round)))));
      }
      double own = value.applyAsDouble(runs);
      double ratio = ratio(own, value.applyAsDouble(baseline));
      figures.add(new Figure(formats.get(side), own, ratio, spread.getMin(), spread.getMax()));
    }
    return new Row(name, unit, operations, inMean, figures);
  }

  /** The suite's table, with the geometric means of the rows that count. */
  Result result(Suite suite, List<Row> rows, List<String> notes) {
    List<Double> means = new ArrayList<>();
    for (int i = 0; i < formats.size(); i++) {
      int side = i;
      rows.stream()
          .filter(Row::inMean)
          .mapToDouble(row -> Math.log(row.figures().get(side).ratio()))
          .average()
          .ifPresent(mean -> means.add(Math.exp(mean)));
    }
    Set<String> all = new LinkedHashSet<>(notes);
    measurements.forEach(runs -> runs.forEach(run -> all.addAll(run.caveats())));
    return new Result(suite.label(), suite.title(), formats, rows, means, List.copyOf(all));
  }

  private static double least(List<Measurement> runs, int operation) {
    return (double) runs.stream().mapToLong(run -> run.values().get(operation)).min().orElseThrow();
  }

  // Two formats that both touch no page are level.
  private static double ratio(double value, double baseline) {
    return value == baseline ? 1 : value / baseline;
  }
}
