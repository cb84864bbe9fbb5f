package org.gapwise.eval.compare.report;

import java.io.PrintWriter;
import org.gapwise.eval.compare.Comparison;
import org.gapwise.eval.corpus.Reading;
import org.gapwise.eval.page.Page;
import org.jspecify.annotations.Nullable;

/**
 * A comparison for people.
 *
 * @param reading how the corpus was read, if it was one of the user's
 * @param everything whether to show all fields of an index, or the largest
 */
public record ComparisonReport(
    Comparison comparison, @Nullable Reading reading, boolean everything) {
  public void print(PrintWriter out) {
    write(new TerminalOutlet(out));
  }

  /** The same with charts. */
  public Page page() {
    Page page = new Page("Gapwise size comparison");
    write(new PageOutlet(page));
    return page;
  }

  private void write(Outlet out) {
    if (comparison.index() != null) {
      new IndexReport(comparison, comparison.index(), everything).write(out);
    } else if (comparison.whole() != null) {
      new CorpusReport(comparison, comparison.whole(), reading).write(out);
    }
  }
}
