package org.gapwise.eval.format;

/** How a format writes stored fields. */
public enum Storage {
  /** As Lucene does: in its default mode for a new index, and in the mode that an old one has. */
  LUCENE,
  /** In Lucene's smaller and slower mode. */
  BEST_COMPRESSION,
  /** In Gapwise's format. */
  GAPWISE
}
