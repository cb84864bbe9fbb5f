package org.gapwise.eval.study;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.study.dictionary.DictionaryLadder;
import org.gapwise.eval.study.postings.PostingsLadder;
import org.gapwise.eval.study.text.TextCompression;
import org.gapwise.eval.study.vocabulary.Laws;
import org.gapwise.eval.study.vocabulary.Preprocessing;
import org.gapwise.eval.study.vocabulary.TermCounts;
import org.jspecify.annotations.Nullable;

/**
 * The results of {@code gapwise study}, in the shape of its JSON.
 *
 * @param analysis how text became terms
 * @param dictionary null if the corpus has no terms
 * @param postings null if the corpus has no terms
 */
public record Study(
    String corpus,
    String analysis,
    CollectionStatistics collection,
    List<Preprocessing> preprocessing,
    Laws laws,
    @Nullable DictionaryLadder dictionary,
    @Nullable PostingsLadder postings,
    TextCompression text) {

  /** Runs every part. The corpus is read many times and never held in memory. */
  public static Study of(Corpus corpus, TermRules rules) throws IOException {
    TermCounts counts = TermCounts.of(corpus, rules.analyzer());
    if (counts.documents() == 0) {
      throw new UserError("found no documents in " + corpus.name());
    }
    CollectionStatistics collection = CollectionStatistics.of(corpus, counts);
    Laws laws = Laws.of(counts);
    List<Preprocessing> preprocessing = Preprocessing.steps(corpus, rules.tokens());

    DictionaryLadder dictionary = null;
    PostingsLadder postings = null;
    if (collection.terms() > 0) {
      try (StudyIndex index = StudyIndex.of(corpus, rules, IndexOptions.DOCS)) {
        dictionary = DictionaryLadder.of(index);
      }
      try (StudyIndex index =
          StudyIndex.of(corpus, rules, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS)) {
        postings = PostingsLadder.of(index);
      }
    }
    return new Study(
        corpus.name(),
        rules.describe(),
        collection,
        preprocessing,
        laws,
        dictionary,
        postings,
        TextCompression.of(corpus));
  }
}
