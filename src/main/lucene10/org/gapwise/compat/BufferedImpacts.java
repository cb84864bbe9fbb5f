package org.gapwise.compat;

import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;

/** Impacts as Lucene wants them from 10.4 on. */
final class BufferedImpacts extends ImpactSink {
  private final FreqAndNormBuffer pairs = new FreqAndNormBuffer();

  private BufferedImpacts(ImpactLister lister) {
    super(lister);
  }

  /** Declared to return the supertype, so that verifying a caller does not load this class. */
  static Impacts of(ImpactLister lister) {
    return new BufferedImpacts(lister);
  }

  @Override
  public FreqAndNormBuffer getImpacts(int level) {
    pairs.size = 0;
    lister.list(level, this);
    return pairs;
  }

  @Override
  public void add(int freq, long norm) {
    pairs.add(freq, norm);
  }
}
