package org.gapwise.eval.corpus;

/** The ways in which a file can hold documents. */
public enum InputFormat {
  /** The whole file is one document. */
  TEXT,
  /** One document a line. */
  LINES,
  /** JSON in any layout. */
  JSON,
  /** The same as {@link #JSON}, under the name of its commonest layout. */
  JSONL,
  /** The XML of Solr's updates and replies. */
  SOLR,
  /** Values under a header, separated by commas, semicolons, tabs or bars. */
  CSV,
  /** Values under a header, separated by tabs. */
  TSV,
  /** Lucene's line-docs files: title, date and body, separated by tabs. */
  LINEDOCS,
  /** The SGML of Reuters-21578. */
  REUTERS
}
