package org.gapwise.eval.bench.queries;

import java.util.List;
import java.util.Map;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;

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

  static QueryClass of(Query query) {
    if (query instanceof BooleanQuery bool) {
      return ofClauses(bool.clauses());
    }
    if (query instanceof WildcardQuery wildcard) {
      String pattern = wildcard.getTerm().text();
      return pattern.startsWith("*") || pattern.startsWith("?") ? LEADING_WILDCARD : WILDCARD;
    }
    return Map.<Class<?>, QueryClass>of(
            TermQuery.class, TERM,
            PhraseQuery.class, PHRASE,
            PrefixQuery.class, PREFIX,
            FuzzyQuery.class, FUZZY)
        .getOrDefault(query.getClass(), MIXED);
  }

  private static QueryClass ofClauses(List<BooleanClause> clauses) {
    if (clauses.stream().anyMatch(BooleanClause::isProhibited)) {
      return NEGATED;
    }
    if (clauses.size() == 1) {
      return of(clauses.get(0).query());
    }
    if (!clauses.stream().allMatch(clause -> clause.query() instanceof TermQuery)) {
      return MIXED;
    }
    long required = clauses.stream().filter(BooleanClause::isRequired).count();
    return required == clauses.size() ? AND : required == 0 ? OR : MIXED;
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
