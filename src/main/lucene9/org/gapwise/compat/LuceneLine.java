package org.gapwise.compat;

/** Names that depend on the line of Lucene releases that this artifact is for. */
public final class LuceneLine {
  /** The prefix of the descriptor's keys for the supported range. */
  public static final String DESCRIPTOR_KEY = "lucene9";

  private LuceneLine() {}
}
