package org.gapwise.eval.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.gapwise.eval.console.Table;

/**
 * The outcome of a benchmark, in which all formats gave the same answers. Every list of formats or
 * of their figures starts with Lucene's default, which the ratios are taken against.
 *
 * @param sizes bytes of postings and dictionary
 */
public record BenchReport(
    String input,
    int documents,
    String field,
    Machine machine,
    int jvms,
    double seconds,
    List<Size> sizes,
    List<Result> suites) {
  /** What one format's index takes. */
  public record Size(String format, long bytes, double ratio) {}

  /**
   * One suite's table.
   *
   * @param meanRatios for each format, the geometric mean of its ratios in the rows that count
   * @param notes what a reader must know of these figures
   */
  public record Result(
      String suite,
      String title,
      List<String> formats,
      List<Row> rows,
      List<Double> meanRatios,
      List<String> notes) {}

  /**
   * One class of operations.
   *
   * @param operations how many the figures are the mean of
   */
  public record Row(
      String name, String unit, int operations, boolean inMean, List<Figure> figures) {}

  /**
   * One format in one row.
   *
   * @param lowestRatio the least of the ratios that single rounds of JVMs gave
   * @param highestRatio the greatest of them
   */
  public record Figure(
      String format, double value, double ratio, double lowestRatio, double highestRatio) {}

  /** What was measured and how, in a few sentences. */
  List<String> summary() {
    return List.of(
        input + ": " + Table.count(documents) + " documents, field " + field,
        machine.summary(),
        String.format(
            Locale.ROOT,
            "JVMs per format: %d, each measuring for %s s after warm-up. Hits and scores are identical.",
            jvms,
            BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString()));
  }
}
