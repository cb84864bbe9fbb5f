package org.gapwise.eval.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Size;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Row.Figure;
import org.gapwise.eval.bench.timer.Unit;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.TerminalText;

/** A report as rows of text, headings first, for the terminal and for the page. */
public final class BenchTables {
  private BenchTables() {}

  /** Prints one suite's table. */
  public static void print(PrintWriter out, Result result) {
    out.println(result.title());
    print(out, 2, cells(result));
    notes(result).forEach(note -> out.println(TerminalText.safe(note)));
    out.println();
    out.flush();
  }

  /** Prints what follows the suites: sizes, and what was measured where. */
  public static void printSummary(PrintWriter out, BenchReport report) {
    print(out, 1, sizes(report));
    out.println();
    report.summary().forEach(line -> out.println(TerminalText.safe(line)));
  }

  static List<List<String>> cells(Result result) {
    boolean spread =
        result.rows().stream()
            .flatMap(row -> row.figures().stream())
            .anyMatch(figure -> figure.lowestRatio() < figure.highestRatio());
    int columns = spread ? 3 : 2;
    List<String> headings = new ArrayList<>(List.of("", "unit", "n", result.formats().get(0)));
    for (String format : result.formats().subList(1, result.formats().size())) {
      headings.addAll(List.of(format, "ratio", "by round").subList(0, columns));
    }
    if (hasNoise(result)) {
      headings.add("noise");
    }
    List<List<String>> table = new ArrayList<>(List.of(headings));
    result.rows().forEach(row -> table.add(cells(result, row, columns)));
    if (!result.meanRatios().isEmpty()) {
      table.add(means(result, columns));
    }
    return table;
  }

  private static List<String> cells(Result result, Row row, int columns) {
    String name = row.name() + (outsideMean(result, row) ? " *" : "");
    List<String> cells = new ArrayList<>(List.of(name, row.unit(), Table.count(row.operations())));
    cells.add(value(row.figures().get(0)));
    // A size is exact, and deserves a digit more than a time.
    int decimals = row.unit().equals(Unit.MEGABYTES.label()) ? 3 : 2;
    for (Figure figure : row.figures().subList(1, row.figures().size())) {
      boolean spread = figure.lowestRatio() < figure.highestRatio();
      String range = spread ? ratio(figure.lowestRatio()) + "-" + ratio(figure.highestRatio()) : "";
      cells.addAll(
          List.of(value(figure), Table.decimal(figure.ratio(), decimals), range)
              .subList(0, columns));
    }
    if (row.noise() != null) {
      cells.add(ratio(row.noise().ratio()));
    }
    return cells;
  }

  private static List<String> means(Result result, int columns) {
    List<String> cells = new ArrayList<>(List.of("geometric mean", "", "", ""));
    for (double mean : result.meanRatios().subList(1, result.meanRatios().size())) {
      cells.addAll(List.of("", ratio(mean), "").subList(0, columns));
    }
    if (result.meanNoise() != null) {
      cells.add(ratio(result.meanNoise()));
    }
    return cells;
  }

  static List<String> notes(Result result) {
    List<String> notes = new ArrayList<>();
    if (result.rows().stream().anyMatch(row -> outsideMean(result, row))) {
      notes.add("* Not in the mean.");
    }
    if (hasNoise(result)) {
      notes.add(
          "Noise is the ratio of " + result.formats().get(0) + " to itself, in the same rounds.");
    }
    notes.addAll(result.notes());
    return notes;
  }

  static List<List<String>> sizes(BenchReport report) {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Postings and dictionary", "bytes", "ratio"));
    for (Size size : report.sizes()) {
      table.add(List.of(size.format(), Table.count(size.bytes()), Table.decimal(size.ratio(), 3)));
    }
    return table;
  }

  private static boolean hasNoise(Result result) {
    return result.rows().stream().anyMatch(row -> row.noise() != null);
  }

  private static boolean outsideMean(Result result, Row row) {
    return !row.inMean() && !result.meanRatios().isEmpty();
  }

  private static String value(Figure figure) {
    return Table.decimal(figure.value(), figure.value() < 10 ? 2 : 1);
  }

  private static String ratio(double ratio) {
    return Table.decimal(ratio, 2);
  }

  private static void print(PrintWriter out, int labelColumns, List<List<String>> rows) {
    Table table = new Table(labelColumns, rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
    table.print(out);
  }
}
