package org.gapwise.postings;

import org.gapwise.codes.Coder;

/**
 * Who picks the code for each stream of values.
 *
 * @param docs the document gaps of long lists
 * @param shortDocs the document gaps of short lists
 */
public record ListCoders(Coder docs, Coder shortDocs, Coder freqs, Coder positions) {
  /** Returns whether any coder's parameter is modelled on the given scope. */
  boolean uses(Coder.Scope scope) {
    return docs.scope() == scope || freqs.scope() == scope || positions.scope() == scope;
  }

  /** Returns the coders for one writer. */
  ListCoders forOneThread() {
    return new ListCoders(
        docs.forOneThread(),
        shortDocs.forOneThread(),
        freqs.forOneThread(),
        positions.forOneThread());
  }

  /** Tells the coders that want it the mean values of a scope. */
  ListCoders withMeans(Coder.Scope scope, Means means) {
    return new ListCoders(
        tell(docs, scope, means.docGap()),
        tell(shortDocs, scope, means.docGap()),
        tell(freqs, scope, means.freq()),
        tell(positions, scope, means.positionGap()));
  }

  private static Coder tell(Coder coder, Coder.Scope scope, double mean) {
    return coder.scope() == scope ? coder.withMean(mean) : coder;
  }
}
