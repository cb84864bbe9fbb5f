package org.gapwise.eval.size.sample;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.size.PostingsBytes;

/**
 * Terms whose lists are of similar length: how much they hold, and the sample that stands for them.
 *
 * @param stripes the documents that the sample's lists are cut down to
 */
record Stratum(Counts all, List<BytesRef> sample, Stripes stripes) {
  /** Each of these is about proportional to one part of the postings' bytes. */
  record Counts(long terms, long postings, long positions) {
    static final Counts NONE = new Counts(0, 0, 0);

    static Counts of(Terms terms) throws IOException {
      return new Counts(terms.size(), terms.getSumDocFreq(), terms.getSumTotalTermFreq());
    }

    Counts plus(Counts other) {
      return new Counts(
          terms + other.terms, postings + other.postings, positions + other.positions);
    }
  }

  /** The bytes of all the terms, given the bytes and the counts of the sample. */
  PostingsBytes scale(PostingsBytes bytes, Counts counted) {
    return bytes.times(
        (double) all.terms() / counted.terms(),
        (double) all.postings() / counted.postings(),
        (double) all.positions() / counted.positions());
  }
}
