package org.gapwise.eval.study.report;

import java.util.List;
import org.gapwise.eval.page.Chart;

/** Where a report goes, so that the terminal and the page say the same. */
interface Outlet {
  void heading(String text);

  void paragraph(String text);

  /** Adds a table with headings in its first row and labels in its first column. */
  void table(List<List<String>> rows);

  void chart(Chart chart);

  /** Says something of the charts above, where they are shown. */
  void caption(String text);
}
