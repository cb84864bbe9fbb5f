package org.gapwise.eval.bench;

import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.gapwise.eval.bench.BenchReport.Figure;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Row;
import org.gapwise.eval.bench.BenchReport.Size;
import org.gapwise.eval.page.BarChart;
import org.gapwise.eval.page.Chart;
import org.gapwise.eval.page.Page;
import org.gapwise.eval.page.XyChart;

/** A report as charts and as a page. */
public final class BenchPage {
  private BenchPage() {}

  /** Every suite's chart and table. */
  public static Page of(BenchReport report) {
    Page page = new Page("Gapwise benchmark");
    report.summary().forEach(page::paragraph);
    page.heading("Size");
    sizeAgainstTime(report).ifPresent(page::chart);
    page.table(1, BenchTables.sizes(report));
    for (Result result : report.suites()) {
      page.heading(result.title()).chart(ratios(result)).table(2, BenchTables.cells(result));
      BenchTables.notes(result).forEach(page::paragraph);
    }
    return page;
  }

  /** Each format as a point, if the report has the mean time of the suite {@code queries}. */
  public static Optional<Chart> sizeAgainstTime(BenchReport report) {
    return report.suites().stream()
        .filter(result -> result.suite().equals(Suite.QUERIES.label()))
        .filter(result -> !result.meanRatios().isEmpty())
        .findAny()
        .map(result -> sizeAgainstTime(report, result.meanRatios()));
  }

  private static Chart sizeAgainstTime(BenchReport report, List<Double> times) {
    String baseline = report.sizes().get(0).format();
    XyChart chart =
        new XyChart(
            "Size against query time: "
                + FilenameUtils.getName(report.input().replaceAll("/+$", "")),
            "Bytes of postings and dictionary, " + baseline + " = 1",
            "Query time, " + baseline + " = 1");
    for (int side = 0; side < times.size(); side++) {
      Size size = report.sizes().get(side);
      chart.labelledPoint(size.format(), size.ratio(), times.get(side));
    }
    return chart;
  }

  private static Chart ratios(Result result) {
    String baseline = result.formats().get(0);
    BarChart chart = new BarChart("", baseline + " = 1; less is better").reference(1);
    for (Row row : result.rows()) {
      for (Figure figure : row.figures().subList(1, row.figures().size())) {
        chart.bar(row.name(), figure.format(), figure.ratio());
      }
    }
    for (int side = 1; side < result.meanRatios().size(); side++) {
      chart.bar("geometric mean", result.formats().get(side), result.meanRatios().get(side));
    }
    return chart;
  }
}
