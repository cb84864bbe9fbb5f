package org.gapwise.eval.compare;

import java.io.PrintWriter;
import java.util.Locale;
import org.gapwise.eval.compare.Comparison.ExistingIndex;
import org.gapwise.eval.compare.Comparison.FieldSizes;
import org.gapwise.eval.compare.Comparison.FormatSize;
import org.gapwise.eval.compare.Comparison.Size;
import org.gapwise.eval.compare.Comparison.WholeIndex;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.TerminalText;

/** A comparison as tables for the terminal. */
public final class ComparisonText {
  private ComparisonText() {}

  public static void print(Comparison comparison, PrintWriter out) {
    out.printf(
        "%s: %s%n%n",
        TerminalText.safe(comparison.source()), Table.count(comparison.documents(), "document"));
    ExistingIndex index = comparison.index();
    if (index != null && !index.fields().isEmpty()) {
      printFields(index, out);
    }
    out.printf("Postings, in bytes and as a ratio to %s:%n", comparison.formats().get(0).format());
    Table table = new Table(1, "format", "dictionary", "documents", "positions", "total");
    for (FormatSize size : comparison.formats()) {
      table.row(
          size.format(),
          cell(size.dictionary()),
          cell(size.documents()),
          cell(size.positions()),
          cell(size.total()));
    }
    table.print(out);
    if (index != null) {
      printWhole(index, out);
    }
    out.printf("%nEvery posting is the same in every format.%n");
  }

  private static void printFields(ExistingIndex index, PrintWriter out) {
    out.println("Postings by field:");
    Table table = new Table(2, "field", "format", "bytes", "ratio", "saved");
    for (FieldSizes field : index.fields()) {
      long baseline = field.formats().get(0).total().bytes();
      String label = field.field();
      for (FormatSize size : field.formats()) {
        long bytes = size.total().bytes();
        table.row(
            label,
            size.format(),
            Table.count(bytes),
            ratio(size.total()),
            Table.count(baseline - bytes));
        label = "";
      }
    }
    table.print(out);
    if (!index.keptFields().isEmpty()) {
      out.println(
          "Left in their own format: " + TerminalText.safe(String.join(", ", index.keptFields())));
    }
    out.println();
  }

  private static void printWhole(ExistingIndex index, PrintWriter out) {
    out.printf(
        "%nThe whole index, of which postings are now %s:%n",
        Table.percent((double) index.postingsBytes() / index.bytes()));
    Table table = new Table(1, "format", "bytes", "ratio", "saved", "");
    table.row("as it is", Table.count(index.bytes()));
    for (WholeIndex whole : index.converted()) {
      table.row(
          whole.format(),
          Table.count(whole.bytes()),
          Table.decimal(whole.ratio(), 3),
          Table.count(whole.savedBytes()),
          Table.percent(1 - whole.ratio()));
    }
    table.print(out);
  }

  private static String cell(Size size) {
    return String.format(Locale.ROOT, "%s %5s", Table.count(size.bytes()), ratio(size));
  }

  private static String ratio(Size size) {
    Double ratio = size.ratio();
    return ratio == null ? "-" : Table.decimal(ratio, 3);
  }
}
