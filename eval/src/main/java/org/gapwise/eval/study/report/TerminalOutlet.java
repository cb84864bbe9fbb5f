package org.gapwise.eval.study.report;

import java.io.PrintWriter;
import java.util.List;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.TerminalText;
import org.gapwise.eval.page.Chart;

/** A report as plain text, without its charts. */
record TerminalOutlet(PrintWriter out) implements Outlet {
  @Override
  public void heading(String text) {
    out.println(text);
    out.println("-".repeat(text.length()));
  }

  @Override
  public void paragraph(String text) {
    out.println(TerminalText.safe(text).replaceAll("(.{1,80})(?: |$)", "$1\n"));
  }

  @Override
  public void table(List<List<String>> rows) {
    Table table = new Table(1, rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> table.row(row.toArray(String[]::new)));
    table.print(out);
    out.println();
  }

  @Override
  public void chart(Chart chart) {
    // A terminal has the same figures in the tables.
  }

  @Override
  public void caption(String text) {
    // A terminal has no charts to say it of.
  }
}
