package org.gapwise.eval.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gapwise.eval.compare.Comparison.ExistingIndex;
import org.gapwise.eval.compare.Comparison.FieldSizes;
import org.gapwise.eval.compare.Comparison.FormatSize;
import org.gapwise.eval.compare.Comparison.Size;
import org.gapwise.eval.compare.Comparison.WholeIndex;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.page.BarChart;
import org.gapwise.eval.page.Page;

/** A comparison as a page with charts. */
public final class ComparisonPage {
  private static final int CHARTED_FIELDS = 12;

  private ComparisonPage() {}

  public static Page of(Comparison comparison) {
    String baseline = comparison.formats().get(0).format();
    Page page =
        new Page("Gapwise size comparison")
            .paragraph(
                comparison.source() + ": " + Table.count(comparison.documents()) + " documents.")
            .paragraph("Every posting is the same in every format.");
    addPostings(page, comparison.formats(), baseline);
    ExistingIndex index = comparison.index();
    if (index != null) {
      addWhole(page, index);
      addFields(page, index, baseline);
    }
    return page;
  }

  private static void addPostings(Page page, List<FormatSize> formats, String baseline) {
    double whole = (double) formats.get(0).total().bytes();
    BarChart chart = new BarChart("", "Bytes, " + baseline + " = 1").stacked().reference(1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "format",
            "dictionary",
            "ratio",
            "documents",
            "ratio",
            "positions",
            "ratio",
            "total",
            "ratio"));
    for (FormatSize size : formats) {
      chart.bar(size.format(), "dictionary", (double) size.dictionary().bytes() / whole);
      chart.bar(size.format(), "documents", (double) size.documents().bytes() / whole);
      chart.bar(size.format(), "positions", (double) size.positions().bytes() / whole);
      List<String> row = new ArrayList<>(List.of(size.format()));
      for (Size part :
          List.of(size.dictionary(), size.documents(), size.positions(), size.total())) {
        row.addAll(List.of(Table.count(part.bytes()), Table.decimal(ratio(part), 3)));
      }
      rows.add(row);
    }
    page.heading("Postings, in bytes and as a ratio to " + baseline).chart(chart).table(1, rows);
  }

  private static void addWhole(Page page, ExistingIndex index) {
    BarChart chart = new BarChart("", "Bytes, the index as it is = 1").reference(1);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("format", "bytes", "ratio", "saved"));
    rows.add(List.of("as it is", Table.count(index.bytes()), "", ""));
    for (WholeIndex whole : index.converted()) {
      chart.bar(whole.format(), "all files", whole.ratio());
      rows.add(
          List.of(
              whole.format(),
              Table.count(whole.bytes()),
              Table.decimal(whole.ratio(), 3),
              Table.count(whole.savedBytes())));
    }
    String share =
        Table.decimal(100.0 * (double) index.postingsBytes() / (double) index.bytes(), 1);
    page.heading("The whole index, of which postings are now " + share + "%");
    page.chart(chart).table(1, rows);
  }

  private static void addFields(Page page, ExistingIndex index, String baseline) {
    String title = index.fields().size() > CHARTED_FIELDS ? "The largest fields" : "";
    BarChart chart = new BarChart(title, "Bytes, " + baseline + " = 1").reference(1);
    for (FieldSizes field : index.fields().stream().limit(CHARTED_FIELDS).toList()) {
      field.formats().stream()
          .skip(1)
          .forEach(size -> chart.bar(field.field(), size.format(), ratio(size.total())));
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("field", "format", "bytes", "ratio", "saved"));
    for (FieldSizes field : index.fields()) {
      long before = field.formats().get(0).total().bytes();
      for (FormatSize size : field.formats()) {
        rows.add(
            List.of(
                size.format().equals(baseline) ? field.field() : "",
                size.format(),
                Table.count(size.total().bytes()),
                Table.decimal(ratio(size.total()), 3),
                Table.count(before - size.total().bytes())));
      }
    }
    page.heading("Postings by field").chart(chart).table(2, rows);
    if (!index.keptFields().isEmpty()) {
      page.paragraph("Left in their own format: " + String.join(", ", index.keptFields()));
    }
  }

  private static double ratio(Size size) {
    return Objects.requireNonNullElse(size.ratio(), Double.NaN);
  }
}
