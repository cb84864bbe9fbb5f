package org.gapwise.eval.study.report;

import static org.gapwise.eval.console.Table.count;
import static org.gapwise.eval.console.Table.decimal;
import static org.gapwise.eval.study.report.Cells.bitsEach;
import static org.gapwise.eval.study.report.Cells.headings;

import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.page.BarChart;
import org.gapwise.eval.study.CollectionStatistics;
import org.gapwise.eval.study.text.TextCompression;
import org.gapwise.eval.study.text.TextCompression.Method;
import org.gapwise.eval.study.text.TextCompression.Model;

/** Huffman coding beside stored fields. */
final class TextSection {
  private TextSection() {}

  static void write(TextCompression text, CollectionStatistics all, Outlet out) {
    out.paragraph(
        "Every document was Huffman coded, decoded from the stored model and compared. Bytes and"
            + " bits a character include the model; the entropy, in bits a character, does not."
            + " Words and the separators between them have a code each.");
    List<List<String>> rows = headings("Method", "Bytes", "Bits", "Entropy", "Model", "Symbols");
    BarChart chart = new BarChart("Text compression", "Bits a character");
    List<Method> methods = new ArrayList<>(text.methods());
    methods.add(0, new Method("UTF-8", all.bytes(), null));
    for (Method method : methods) {
      double bits = bitsEach((double) method.bytes(), all.characters());
      Model model = method.model();
      rows.add(
          List.of(
              method.name(),
              count(method.bytes()),
              decimal(bits, 2),
              model == null ? "-" : decimal(bitsEach(model.entropyBytes(), all.characters()), 2),
              model == null ? "-" : count(model.bytes()),
              model == null ? "-" : count(model.symbols())));
      chart.bar(method.name(), "text", bits);
    }
    out.table(rows);
    out.chart(chart);
  }
}
