package org.gapwise.eval.study.report;

import java.util.List;
import org.gapwise.eval.page.Chart;
import org.gapwise.eval.page.Page;

/** A report as a page. */
record PageOutlet(Page page) implements Outlet {
  @Override
  public void heading(String text) {
    page.heading(text);
  }

  @Override
  public void paragraph(String text) {
    page.paragraph(text);
  }

  @Override
  public void table(List<List<String>> rows) {
    page.table(1, rows);
  }

  @Override
  public void chart(Chart chart) {
    page.chart(chart);
  }

  @Override
  public void caption(String text) {
    page.paragraph(text);
  }
}
