package org.gapwise.hosts.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A Markdown table of sizes and query times, each also as a share of the first column's. */
final class Report {
  private Report() {}

  record Column(String name, long bytes, BestTimes times) {}

  /** Fails if any column's answers differ from the first's. */
  static String of(String sizeRow, List<Column> columns) throws IOException {
    Column base = columns.get(0);
    Map<String, Double> baseMicros = base.times().microsByRow();
    List<String> rows = new ArrayList<>(List.of("| |", "|---|", "| " + sizeRow + " |"));
    baseMicros.keySet().forEach(row -> rows.add("| " + row + ", microseconds |"));
    rows.add("| geometric mean of the time ratios |");

    for (Column column : columns) {
      base.times().requireSameAnswers(column.times());
      List<String> cells = new ArrayList<>(List.of(column.name(), "---:"));
      cells.add(
          String.format(
              Locale.ROOT, "%,d (%.3f)", column.bytes(), column.bytes() / (double) base.bytes()));
      double logs = 0;
      for (Map.Entry<String, Double> row : column.times().microsByRow().entrySet()) {
        double ratio = row.getValue() / Objects.requireNonNull(baseMicros.get(row.getKey()));
        cells.add(String.format(Locale.ROOT, "%,.1f (%.2f)", row.getValue(), ratio));
        logs += Math.log(ratio);
      }
      cells.add(String.format(Locale.ROOT, "%.2f", Math.exp(logs / baseMicros.size())));
      for (int i = 0; i < rows.size(); i++) {
        rows.set(i, rows.get(i) + (i == 1 ? cells.get(i) : " " + cells.get(i) + " ") + "|");
      }
    }
    int runs = base.times().samples().size();
    return String.join("\n", rows) + "\n\nAll " + runs + " answers were the same in each column.";
  }
}
