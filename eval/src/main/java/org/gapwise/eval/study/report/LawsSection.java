package org.gapwise.eval.study.report;

import static org.gapwise.eval.console.Table.count;
import static org.gapwise.eval.console.Table.decimal;
import static org.gapwise.eval.study.report.Cells.headings;
import static org.gapwise.eval.study.report.Cells.percent;

import java.util.List;
import java.util.stream.Stream;
import org.gapwise.eval.page.XyChart;
import org.gapwise.eval.study.CollectionStatistics;
import org.gapwise.eval.study.vocabulary.Laws;
import org.gapwise.eval.study.vocabulary.PowerLaw;
import org.gapwise.eval.study.vocabulary.TermCounts;

/** The two laws with their plots, and the commonest terms. */
final class LawsSection {
  private LawsSection() {}

  static void write(Laws laws, CollectionStatistics all, Outlet out) {
    PowerLaw heaps = laws.heaps().fit();
    out.paragraph(
        heaps == null
            ? "There are too few tokens to fit Heaps' law."
            : "Heaps' law, M = k T^b, fits from T = "
                + count(laws.heaps().fittedFrom())
                + " on with "
                + parameters(heaps, "k", "b", 1)
                + ". It predicts "
                + decimal(heaps.at((double) all.tokens()), 0)
                + " terms, and there are "
                + count(all.terms())
                + ".");
    out.chart(plot(laws.heaps(), new XyChart("Heaps' law", "Tokens read", "Terms")));

    PowerLaw zipf = laws.zipf().fit();
    out.paragraph(
        zipf == null
            ? "There are too few terms to fit Zipf's law."
            : "Zipf's law, frequency = c / rank^s, fits with "
                + parameters(zipf, "c", "s", -1)
                + ". The law as Zipf stated it has s = 1.");
    out.chart(plot(laws.zipf(), new XyChart("Zipf's law", "Rank", "Collection frequency")));

    List<List<String>> rows = headings("Term", "Rank", "Tokens", "Share", "Documents");
    for (TermCounts.Term term : laws.commonestTerms()) {
      rows.add(
          List.of(
              term.text(),
              count(rows.size()),
              count(term.tokens()),
              percent(term.tokens(), all.tokens()),
              count(term.documents())));
    }
    out.table(rows);
  }

  private static String parameters(PowerLaw law, String coefficient, String exponent, int sign) {
    return (coefficient + " = " + decimal(law.coefficient(), 1))
        + (" and " + exponent + " = " + decimal(sign * law.exponent(), 3))
        + (" (R² " + decimal(law.determination(), 3) + ")");
  }

  private static XyChart plot(Laws.Curve curve, XyChart chart) {
    List<XyChart.Point> observed =
        curve.points().stream()
            .map(point -> new XyChart.Point((double) point.x(), (double) point.y()))
            .toList();
    chart.logX().logY().points("observed", observed);
    PowerLaw law = curve.fit();
    if (law != null) {
      double last = observed.get(observed.size() - 1).x();
      chart.line(
          "fitted",
          Stream.of((double) curve.fittedFrom(), last)
              .map(x -> new XyChart.Point(x, law.at(x)))
              .toList());
    }
    return chart;
  }
}
