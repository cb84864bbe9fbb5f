package org.gapwise.eval.bench.queries;

/** The shapes of query that are reported apart. */
public enum QueryClass {
  TERM("term"),
  AND("AND"),
  OR("OR"),
  PHRASE("phrase"),
  MIXED("mixed"),
  NEGATED("negated"),
  PREFIX("prefix"),
  WILDCARD("wildcard"),
  LEADING_WILDCARD("leading wildcard"),
  FUZZY("fuzzy");

  private final String label;

  QueryClass(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether such a query walks the dictionary to find its terms. */
  public boolean expands() {
    return this == PREFIX || this == WILDCARD || this == LEADING_WILDCARD || this == FUZZY;
  }

  /** Whether the class counts in its suite's geometric mean. */
  public boolean inMean() {
    return this != MIXED && this != NEGATED;
  }
}
