package org.gapwise.compat;

import org.apache.lucene.index.Impacts;

/** What depends on the line of Lucene releases that this artifact is for. */
public final class LuceneLine {
  /** The prefix of the descriptor's keys for the supported range. */
  public static final String DESCRIPTOR_KEY = "lucene9";

  private LuceneLine() {}

  static Impacts impacts(ImpactLister lister) {
    return new ListedImpacts(lister);
  }
}
