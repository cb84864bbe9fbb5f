package org.gapwise.eval.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.bench.BenchReport.Figure;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Row;
import org.gapwise.eval.bench.BenchReport.Size;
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
    List<String> headings = new ArrayList<>(List.of("", "unit", "n", result.formats().get(0)));
    List<String> means = new ArrayList<>(List.of("geometric mean", "", "", ""));
    int columns = spread ? 3 : 2;
    for (int side = 1; side < result.formats().size(); side++) {
      headings.addAll(List.of(result.formats().get(side), "ratio", "by round").subList(0, columns));
      if (!result.meanRatios().isEmpty()) {
        means.addAll(List.of("", ratio(result.meanRatios().get(side)), "").subList(0, columns));
      }
    }
    List<List<String>> table = new ArrayList<>(List.of(headings));
    for (Row row : result.rows()) {
      String name = row.name() + (outsideMean(result, row) ? " *" : "");
      List<String> cells =
          new ArrayList<>(List.of(name, row.unit(), Table.count(row.operations())));
      cells.add(value(row.figures().get(0)));
      for (Figure figure : row.figures().subList(1, row.figures().size())) {
        String range = ratio(figure.lowestRatio()) + "-" + ratio(figure.highestRatio());
        cells.addAll(List.of(value(figure), ratio(figure.ratio()), range).subList(0, columns));
      }
      table.add(cells);
    }
    if (!result.meanRatios().isEmpty()) {
      table.add(means);
    }
    return table;
  }

  static List<String> notes(Result result) {
    List<String> notes = new ArrayList<>();
    if (result.rows().stream().anyMatch(row -> outsideMean(result, row))) {
      notes.add("* Not in the mean.");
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
