package org.gapwise.eval.study.postings;

/** The three kinds of value in a posting list. */
enum Stream {
  /** The distance from the previous document, less one. */
  GAPS,
  /** The occurrences in a document, less one. */
  FREQUENCIES,
  /** The distance from the document's previous position, or from 0. */
  POSITIONS
}
