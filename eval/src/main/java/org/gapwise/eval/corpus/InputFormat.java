package org.gapwise.eval.corpus;

/** The ways in which a file can hold documents. */
public enum InputFormat {
  /** The whole file is one document. */
  TEXT,
  /** One document a line. */
  LINES,
  /** One JSON object a line. */
  JSONL,
  /** Values under a header, separated by commas, semicolons, tabs or bars. */
  CSV,
  /** Values under a header, separated by tabs. */
  TSV,
  /** Lucene's line-docs files: title, date and body, separated by tabs. */
  LINEDOCS,
  /** The SGML of Reuters-21578. */
  REUTERS
}
