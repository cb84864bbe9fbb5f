package org.gapwise.compat;

import org.apache.lucene.index.Impacts;

/** Impacts that are listed one pair at a time, whatever type Lucene wants them in. */
public interface ImpactLister {
  /** As {@link Impacts#numLevels}. */
  int numLevels();

  /** As {@link Impacts#getDocIdUpTo}. */
  int getDocIdUpTo(int level);

  /** Adds each impact of a level to {@code sink}, in order. */
  void list(int level, ImpactSink sink);

  /** Returns a new view of these impacts for the Lucene in use. */
  default Impacts asImpacts() {
    return LuceneLine.impacts(this);
  }
}
