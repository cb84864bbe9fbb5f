package org.gapwise.eval.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gapwise.eval.compare.Comparison;
import org.gapwise.eval.compare.Comparison.BuiltIndex;
import org.gapwise.eval.compare.Comparison.BuiltIndexes;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.corpus.Reading;
import org.gapwise.eval.page.BarChart;
import org.jspecify.annotations.Nullable;

/** The comparison of the indexes that were built of a corpus. */
record CorpusReport(Comparison comparison, BuiltIndexes whole, @Nullable Reading reading) {
  void write(Outlet out) {
    Integer every = whole.flushEvery();
    out.paragraph(
        "%s: %s%s, %s."
            .formatted(
                comparison.source(),
                Table.count(comparison.documents(), "document"),
                every == null ? "" : " in flushes of " + Table.count(every),
                whole.merged() ? "merged to one segment" : "with no forced merge"));
    if (reading != null) {
      reading.sentences().forEach(out::paragraph);
    }
    out.paragraph("Every posting and stored value is the same in every format.");
    writeWhole(out);
    PostingsSection.write(comparison.formats(), out);
  }

  private void writeWhole(Outlet out) {
    String baseline = whole.formats().get(0).format();
    boolean againstBest = whole.formats().get(0).stored().ratio() != null;
    BarChart chart = new BarChart("", "Bytes, " + baseline + " = 1").reference(1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("format", "all files", "ratio", "stored fields", "to BestCompression"));
    for (BuiltIndex size : whole.formats()) {
      chart.bar(
          size.format(), "all files", Objects.requireNonNullElse(size.total().ratio(), Double.NaN));
      rows.add(
          List.of(
              size.format(),
              Table.count(size.total().bytes()),
              PostingsSection.ratio(size.total()),
              Table.count(size.stored().bytes()),
              PostingsSection.ratio(size.stored())));
    }
    out.section(
        "The whole index, in bytes and as a ratio to " + baseline,
        chart,
        againstBest ? rows : rows.stream().map(row -> row.subList(0, row.size() - 1)).toList());
  }
}
