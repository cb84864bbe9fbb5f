package org.gapwise.eval.study;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.index.IndexOptions;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.corpus.Doc;

/** A corpus in memory. */
public record Texts(List<String> texts) implements Corpus {
  public static final TermRules RULES =
      new TermRules(TermRules.Tokens.STANDARD, CharArraySet.EMPTY_SET, false);

  public static Texts of(String... texts) {
    return new Texts(List.of(texts));
  }

  public StudyIndex index() throws IOException {
    return StudyIndex.of(this, RULES, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
  }

  @Override
  public String name() {
    return "texts";
  }

  @Override
  public boolean read(Sink sink) throws IOException {
    for (String text : texts) {
      if (!sink.accept(new Doc("", "", text))) {
        return false;
      }
    }
    return true;
  }
}
