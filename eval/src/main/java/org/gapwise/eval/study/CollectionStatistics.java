package org.gapwise.eval.study;

import java.io.IOException;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.util.UnicodeUtil;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.study.vocabulary.TermCounts;

/**
 * The size of a corpus and of its index.
 *
 * @param bytes the length of its text in UTF-8
 * @param characters the code points of its text
 */
public record CollectionStatistics(
    int documents, long bytes, long characters, long terms, long postings, long tokens) {

  static CollectionStatistics of(Corpus corpus, TermCounts counts) throws IOException {
    LongAdder bytes = new LongAdder();
    LongAdder characters = new LongAdder();
    corpus.forEach(
        doc -> {
          String text = doc.text();
          bytes.add(UnicodeUtil.calcUTF16toUTF8Length(text, 0, text.length()));
          characters.add(text.codePointCount(0, text.length()));
        });
    TermCounts.Totals totals = counts.totals(term -> true);
    return new CollectionStatistics(
        counts.documents(),
        bytes.sum(),
        characters.sum(),
        totals.terms(),
        totals.postings(),
        totals.tokens());
  }
}
