package org.gapwise.eval.building;

/** What an index stores of each document. */
public enum Stored {
  NOTHING,
  /** The text, and the document's number in the corpus as an int. */
  TEXT,
  /** The text, the id and the title, for showing hits. */
  HITS
}
