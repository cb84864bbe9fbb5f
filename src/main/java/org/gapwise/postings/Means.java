package org.gapwise.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;

/**
 * The mean stored values of some lists, for codes whose parameter is modelled on them. It takes a
 * pass of its own, because Lucene gives a writer no statistics.
 */
final class Means {
  private final int maxDoc;
  private final Features features;
  private long lists;
  private long postings;
  private double freqs;
  private double positionGaps;

  Means(int maxDoc, Features features) {
    this.maxDoc = maxDoc;
    this.features = features;
  }

  void add(PostingsEnum list) throws IOException {
    long before = postings;
    while (list.nextDoc() != NO_MORE_DOCS) {
      postings++;
      int freq = features.freqs() ? list.freq() : 1;
      freqs += freq;
      int last = 0;
      for (int i = 0; features.positions() && i < freq; i++) {
        last = list.nextPosition();
      }
      positionGaps += last;
    }
    lists += postings > before ? 1 : 0;
  }

  /** Follows the Bernoulli model, in which every document is equally likely to hold a term. */
  double docGap() {
    return postings == 0 ? 0 : (double) maxDoc * (double) lists / (double) postings - 1;
  }

  double freq() {
    return postings == 0 ? 0 : freqs / (double) postings - 1;
  }

  double positionGap() {
    return postings == 0 ? 0 : positionGaps / freqs;
  }
}
