package org.gapwise.eval.study.report;

import static org.gapwise.eval.console.Table.count;
import static org.gapwise.eval.study.report.Cells.headings;
import static org.gapwise.eval.study.report.Cells.percent;
import static org.gapwise.eval.study.report.Cells.ratio;

import java.util.List;
import org.gapwise.eval.page.BarChart;
import org.gapwise.eval.study.CollectionStatistics;
import org.gapwise.eval.study.Study;
import org.gapwise.eval.study.vocabulary.Preprocessing;

/** The collection's statistics, and what preprocessing does to them. */
final class CollectionSection {
  private CollectionSection() {}

  static void write(Study study, Outlet out) {
    CollectionStatistics all = study.collection();
    out.paragraph("Terms are " + study.analysis() + ".");
    out.table(
        List.of(
            List.of("Statistic", "Value"),
            List.of("documents (N)", count(all.documents())),
            List.of("bytes of text", count(all.bytes())),
            List.of("tokens (T)", count(all.tokens())),
            List.of("terms (M)", count(all.terms())),
            List.of("postings", count(all.postings())),
            List.of("tokens a document", ratio((double) all.tokens(), all.documents(), 1)),
            List.of("bytes of text a token", ratio((double) all.bytes(), all.tokens(), 2))));

    out.paragraph(
        "Each step of preprocessing adds to those above it, starting from the bare tokens. A number"
            + " has a digit and no letter. Stop words are the collection's commonest terms.");
    List<List<String>> rows =
        headings("Preprocessing", "Terms", "left", "Postings", "left", "Tokens", "left");
    BarChart chart = new BarChart("What preprocessing leaves", "Per cent");
    Preprocessing none = study.preprocessing().get(0);
    for (Preprocessing step : study.preprocessing()) {
      rows.add(
          List.of(
              step.step(),
              count(step.terms()),
              percent(step.terms(), none.terms()),
              count(step.postings()),
              percent(step.postings(), none.postings()),
              count(step.tokens()),
              percent(step.tokens(), none.tokens())));
      chart.bar(step.step(), "terms", 100.0 * step.terms() / none.terms());
      chart.bar(step.step(), "postings", 100.0 * step.postings() / none.postings());
      chart.bar(step.step(), "tokens", 100.0 * step.tokens() / none.tokens());
    }
    out.table(rows);
    out.chart(chart);
  }
}
