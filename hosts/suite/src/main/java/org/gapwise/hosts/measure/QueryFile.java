package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * The queries of a file that are of a timed kind. Query files hold few single words, so the first
 * word of each AND query is a term query too.
 */
final class QueryFile {
  private QueryFile() {}

  static Map<Query, Kind> read(Path file) throws IOException {
    QueryParser parser = new QueryParser("body", new StandardAnalyzer());
    Map<Query, Kind> queries = new LinkedHashMap<>();
    JsonLines.read(
        file,
        "query",
        (number, text) -> {
          try {
            classify(parser.parse(text), queries);
          } catch (ParseException e) {
            throw new IOException(
                "%s: cannot parse query %d, %s".formatted(file, number + 1, text), e);
          }
        });
    if (queries.isEmpty()) {
      throw new IOException(file + " has no term, AND, OR or phrase query");
    }
    return queries;
  }

  private static void classify(Query query, Map<Query, Kind> queries) {
    if (query instanceof TermQuery) {
      queries.put(query, Kind.TERM);
    } else if (query instanceof PhraseQuery) {
      queries.put(query, Kind.PHRASE);
    } else if (query instanceof BooleanQuery bool && areWords(bool.clauses(), Occur.SHOULD)) {
      queries.put(query, Kind.OR);
    } else if (query instanceof BooleanQuery bool && areWords(bool.clauses(), Occur.MUST)) {
      queries.put(query, Kind.AND);
      queries.put(bool.clauses().get(0).getQuery(), Kind.TERM);
    }
  }

  private static boolean areWords(List<BooleanClause> clauses, Occur occur) {
    return !clauses.isEmpty()
        && clauses.stream()
            .allMatch(c -> c.getOccur() == occur && c.getQuery() instanceof TermQuery);
  }
}
