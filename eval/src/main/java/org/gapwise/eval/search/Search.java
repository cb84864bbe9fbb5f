package org.gapwise.eval.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.search.Hits.Hit;
import org.jspecify.annotations.Nullable;

/** Runs typed queries on an index, ours or an application's. */
public final class Search {
  private final DirectoryReader reader;
  private final Set<String> withPositions = new TreeSet<>();
  private final Collection<String> indexed;
  private final String field;
  private final Analysis analysis;

  /**
   * @param field where to look for words that name no field; null for the main text field
   * @param analysis null for what the index was built with, or standard if it does not say
   */
  public Search(DirectoryReader index, @Nullable String field, @Nullable Analysis analysis)
      throws IOException {
    String softDeletes = FieldInfos.getMergedFieldInfos(index).getSoftDeletesField();
    this.reader =
        softDeletes == null ? index : new SoftDeletesDirectoryReaderWrapper(index, softDeletes);
    this.indexed = new TreeSet<>(FieldInfos.getIndexedFields(index));
    Map<String, Long> tokens = new LinkedHashMap<>();
    for (String name : indexed) {
      tokens.put(name, index.getSumTotalTermFreq(name));
      Terms terms = MultiTerms.getTerms(index, name);
      if (terms == null || terms.hasPositions()) {
        withPositions.add(name);
      }
    }
    this.field = field != null ? field : mainField(tokens);
    this.analysis = analysis != null ? analysis : recordedAnalysis(index);
  }

  /** Counts the matches and fetches the best {@code top} of them. */
  public Hits run(String text, int top) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    try {
      Query query = parse(text);
      List<Hit> hits = new ArrayList<>();
      if (top > 0) {
        for (ScoreDoc hit : searcher.search(query, top).scoreDocs) {
          hits.add(new Hit(hit.doc, hit.score, storedFields(hit.doc)));
        }
      }
      return new Hits(searcher.count(query), hits);
    } catch (IndexSearcher.TooManyClauses | TooComplexToDeterminizeException e) {
      throw new UserError("the query is too complex: " + e.getMessage(), e);
    }
  }

  private Query parse(String text) {
    if (text.isBlank()) {
      throw new UserError("the query is empty");
    }
    try (Analyzer analyzer = analysis.analyzer()) {
      BooleanLogicParser parser = new BooleanLogicParser(field, analyzer);
      // What was typed as one word, such as e-mail or a Japanese noun, should match as one.
      parser.setAutoGeneratePhraseQueries(withPositions.contains(field));
      Query query = parser.parse(text);
      query.visit(new FieldCheck());
      return query;
    } catch (ParseException | IllegalArgumentException e) {
      // The lines after the first list the grammar's tokens.
      String problem = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UserError("bad query: " + problem.replace("\"<EOF>\"", "its end"), e);
    } catch (StackOverflowError e) {
      throw new UserError("the query is nested too deeply", e);
    }
  }

  private Map<String, String> storedFields(int doc) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (IndexableField stored : reader.storedFields().document(doc)) {
      if (stored.stringValue() != null) {
        values.putIfAbsent(stored.name(), stored.stringValue());
      }
    }
    return values;
  }

  private static String mainField(Map<String, Long> tokens) {
    if (tokens.isEmpty() || tokens.containsKey(IndexBuilder.FIELD)) {
      return IndexBuilder.FIELD;
    }
    return tokens.keySet().stream().max(Comparator.comparing(tokens::get)).orElseThrow();
  }

  private static Analysis recordedAnalysis(DirectoryReader index) throws IOException {
    String name =
        index.getIndexCommit().getUserData().getOrDefault(IndexBuilder.ANALYSIS_KEY, "standard");
    try {
      return Analysis.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new UserError("the index names an unknown analysis, " + name + "; pass --analysis", e);
    }
  }

  /** Refuses what could only match nothing, or fail, because of how a field is indexed. */
  private final class FieldCheck extends QueryVisitor {
    @Override
    public boolean acceptField(String name) {
      if (!indexed.isEmpty() && !indexed.contains(name)) {
        throw new UserError(
            "no indexed field is called '" + name + "'; there are: " + String.join(", ", indexed));
      }
      return true;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      if (query instanceof PhraseQuery phrase && !withPositions.contains(phrase.getField())) {
        throw new UserError(
            "a phrase needs positions, and field " + phrase.getField() + " has none");
      }
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }
  }
}
