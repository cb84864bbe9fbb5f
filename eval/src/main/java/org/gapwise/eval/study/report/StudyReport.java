package org.gapwise.eval.study.report;

import java.io.PrintWriter;
import java.util.List;
import org.gapwise.eval.page.Page;
import org.gapwise.eval.study.Study;

/** The five parts of a study, in order. */
public final class StudyReport {
  private StudyReport() {}

  /** Prints the tables, after some sentences on their source. */
  public static void print(Study study, List<String> source, PrintWriter out) {
    Outlet outlet = new TerminalOutlet(out);
    outlet.paragraph(title(study));
    source.forEach(outlet::paragraph);
    write(study, outlet);
  }

  /** The tables with their plots. */
  public static Page page(Study study, List<String> source) {
    Page page = new Page(title(study));
    source.forEach(page::paragraph);
    write(study, new PageOutlet(page));
    return page;
  }

  private static String title(Study study) {
    return "Compression study of " + study.corpus();
  }

  private static void write(Study study, Outlet out) {
    out.heading("1. The collection");
    CollectionSection.write(study, out);
    if (study.dictionary() == null || study.postings() == null) {
      out.paragraph("The collection has no terms, so there are no laws, dictionary or postings.");
    } else {
      out.heading("2. Heaps' law and Zipf's law");
      LawsSection.write(study.laws(), study.collection(), out);
      out.heading("3. The dictionary");
      DictionarySection.write(study.dictionary(), study.collection().terms(), out);
      out.heading("4. The postings");
      PostingsSection.write(study.postings(), out);
    }
    out.heading("5. The text");
    TextSection.write(study.text(), study.collection(), out);
  }
}
