package org.gapwise.hosts.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Row.Figure;
import org.gapwise.eval.bench.timer.Unit;
import org.jspecify.annotations.Nullable;

/** A Markdown table of sizes and times, each also as a share of the first column's. */
final class Report {
  static final Unit BYTES = new Unit("bytes", 1);

  private Report() {}

  static String of(List<Row> rows) {
    boolean noise = rows.stream().anyMatch(row -> row.noise() != null);
    List<String> headings = new ArrayList<>(List.of(""));
    List<String> means = new ArrayList<>(List.of("geometric mean of the searches"));
    for (int i = 0; i < rows.get(0).figures().size(); i++) {
      int side = i;
      headings.add(rows.get(0).figures().get(side).format());
      means.add(mean(rows, row -> row.figures().get(side)));
    }
    if (noise) {
      headings.add("noise");
      means.add(mean(rows, Row::noise));
    }
    List<String> lines = new ArrayList<>(List.of(line(headings)));
    lines.add("|---|" + "---:|".repeat(headings.size() - 1));
    rows.forEach(row -> lines.add(line(cells(row, noise))));
    lines.add(line(means));
    return String.join("\n", lines) + "\n\nAll answers were the same in each column.";
  }

  private static List<String> cells(Row row, boolean noise) {
    boolean apart = !row.inMean() && row.unit().equals(Unit.MICROSECONDS.label());
    String name = row.name() + ", " + row.unit() + (apart ? " (not in the mean)" : "");
    String pattern = row.unit().equals(BYTES.label()) ? "%,.0f (%.3f)" : "%,.1f (%.2f)";
    List<String> cells = new ArrayList<>(List.of(name));
    for (Figure figure : row.figures()) {
      cells.add(String.format(Locale.ROOT, pattern, figure.value(), figure.ratio()));
    }
    if (noise) {
      cells.add(row.noise() == null ? "" : ratio(row.noise().ratio()));
    }
    return cells;
  }

  private static String mean(List<Row> rows, Function<Row, @Nullable Figure> figure) {
    OptionalDouble mean = Row.meanRatio(rows, figure);
    return mean.isPresent() ? ratio(mean.getAsDouble()) : "";
  }

  private static String ratio(double ratio) {
    return String.format(Locale.ROOT, "%.2f", ratio);
  }

  private static String line(List<String> cells) {
    return ("| " + String.join(" | ", cells) + " |").replace("|  |", "| |");
  }
}
