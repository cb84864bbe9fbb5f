package org.gapwise.eval.bench.queries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/** What a query is made of. */
final class QueryShape {
  private static final Map<Class<?>, QueryClass> SIMPLE =
      Map.of(
          TermQuery.class, QueryClass.TERM,
          PhraseQuery.class, QueryClass.PHRASE,
          PrefixQuery.class, QueryClass.PREFIX,
          FuzzyQuery.class, QueryClass.FUZZY);

  private final Query query;
  private final List<Query> leaves = new ArrayList<>();
  // Sorted, because a Boolean query visits its clauses in an order that differs between JVMs.
  private final Set<Term> terms = new TreeSet<>();

  QueryShape(Query query) {
    this.query = query;
    query.visit(new Visitor());
  }

  Set<Term> terms() {
    return terms;
  }

  /** Whether the analyzer has left nothing of the query. */
  boolean isEmpty() {
    return leaves.isEmpty();
  }

  boolean needsPositions() {
    return leaves.stream().anyMatch(PhraseQuery.class::isInstance);
  }

  QueryClass queryClass() {
    List<BooleanClause> clauses = query instanceof BooleanQuery bool ? bool.clauses() : List.of();
    if (clauses.stream().anyMatch(BooleanClause::isProhibited)) {
      return QueryClass.NEGATED;
    }
    if (leaves.size() == 1) {
      return classOfLeaf(leaves.get(0));
    }
    if (leaves.size() != clauses.size() || !leaves.stream().allMatch(TermQuery.class::isInstance)) {
      return QueryClass.MIXED;
    }
    long required = clauses.stream().filter(BooleanClause::isRequired).count();
    return required == 0
        ? QueryClass.OR
        : required == clauses.size() ? QueryClass.AND : QueryClass.MIXED;
  }

  private static QueryClass classOfLeaf(Query leaf) {
    if (leaf instanceof WildcardQuery wildcard) {
      String pattern = wildcard.getTerm().text();
      boolean leading = pattern.startsWith("*") || pattern.startsWith("?");
      return leading ? QueryClass.LEADING_WILDCARD : QueryClass.WILDCARD;
    }
    return SIMPLE.getOrDefault(leaf.getClass(), QueryClass.MIXED);
  }

  private final class Visitor extends QueryVisitor {
    @Override
    public void consumeTerms(Query leaf, Term... found) {
      leaves.add(leaf);
      terms.addAll(List.of(found));
    }

    @Override
    public void consumeTermsMatching(Query leaf, String field, Supplier<ByteRunAutomaton> match) {
      leaves.add(leaf);
    }

    @Override
    public void visitLeaf(Query leaf) {
      leaves.add(leaf);
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }
  }
}
