package org.gapwise.compat;

import org.apache.lucene.index.Impacts;
import org.apache.lucene.util.Version;

/** What depends on the line of Lucene releases that this artifact is for. */
public final class LuceneLine {
  /** The prefix of the descriptor's keys for the supported range. */
  public static final String DESCRIPTOR_KEY = "lucene";

  /** Whether a stored binary value comes as one object, and not as a stream and its length. */
  static final boolean HAS_VALUE_STREAMS = Version.LATEST.minor >= 2;

  /** Whether a context carries hints, where it used to carry read advice. */
  static final boolean HAS_HINTS = Version.LATEST.minor >= 3;

  private static final boolean HAS_IMPACT_BUFFERS = Version.LATEST.minor >= 4;

  private LuceneLine() {}

  static Impacts impacts(ImpactLister lister) {
    return HAS_IMPACT_BUFFERS ? BufferedImpacts.of(lister) : OlderReleases.listedImpacts(lister);
  }
}
