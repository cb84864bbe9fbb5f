package org.gapwise.eval.compare.report;

import java.util.List;
import org.gapwise.eval.page.Chart;

/** Where a comparison is shown. */
interface Outlet {
  /** The answer, which stands out. */
  void lead(String text);

  void paragraph(String text);

  /** Lines to type, each after its label. */
  void commands(List<List<String>> rows);

  /** A table under a title, whose first row is its headings, and a chart of the same. */
  void section(String title, Chart chart, List<List<String>> rows);
}
