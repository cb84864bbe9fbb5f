package org.gapwise.compat;

import org.apache.lucene.index.Impacts;

/**
 * Collects impacts for Lucene. Their type changed in 10.4, and no Java class can return both, so
 * each has a subclass. A JVM loads only one, whose calls it therefore inlines.
 */
public abstract class ImpactSink extends Impacts {
  final ImpactLister lister;

  ImpactSink(ImpactLister lister) {
    this.lister = lister;
  }

  /** Adds an impact to the level that is being listed. */
  public abstract void add(int freq, long norm);

  @Override
  public final int numLevels() {
    return lister.numLevels();
  }

  @Override
  public final int getDocIdUpTo(int level) {
    return lister.getDocIdUpTo(level);
  }
}
