package org.gapwise.compat;

import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;

/** Impacts that are listed one pair at a time, whatever type Lucene wants them in. */
public abstract class ImpactLevels extends Impacts {
  private final FreqAndNormBuffer pairs = new FreqAndNormBuffer();

  /** For subclasses. */
  protected ImpactLevels() {}

  @Override
  public final FreqAndNormBuffer getImpacts(int level) {
    pairs.size = 0;
    list(level);
    return pairs;
  }

  /** Calls {@link #add} for each impact of a level, in order. */
  protected abstract void list(int level);

  /** Adds an impact to the level that is being listed. */
  protected final void add(int freq, long norm) {
    pairs.add(freq, norm);
  }
}
