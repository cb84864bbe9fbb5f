package org.gapwise.hosts.measure;

/** The classes of query that are timed. */
enum Kind {
  TERM("term"),
  AND("AND"),
  OR("OR"),
  PHRASE("phrase");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** Returns the name of the row in a report. */
  String row(boolean count) {
    return label + (count ? " count" : " top 10");
  }
}
