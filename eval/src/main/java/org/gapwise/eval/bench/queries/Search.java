package org.gapwise.eval.bench.queries;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.util.BytesRef;

/**
 * One query, as text that another JVM can parse.
 *
 * @param text in the syntax of Lucene's classic query parser
 * @param literal whether its words are index terms already, which no analyzer may touch
 */
public record Search(QueryClass queryClass, String text, boolean literal) {
  // The parser's cost and its limit on tokens make very long terms useless as queries.
  private static final int LONGEST_TERM = 255;

  /** Whether a term, which decodes to the given word, can be written in a query. */
  static boolean canHold(String word, BytesRef term) {
    return !word.isBlank() && term.length <= LONGEST_TERM && new BytesRef(word).equals(term);
  }

  static Search term(String word) {
    return new Search(QueryClass.TERM, escape(word), true);
  }

  static Search and(List<String> words) {
    return new Search(QueryClass.AND, "+" + join(words, " +"), true);
  }

  static Search or(List<String> words) {
    return new Search(QueryClass.OR, join(words, " "), true);
  }

  static Search phrase(List<String> words) {
    return new Search(QueryClass.PHRASE, '"' + join(words, " ") + '"', true);
  }

  /** The term as the parser must see it, whatever operators and spaces it holds. */
  static String escape(String word) {
    String escaped = QueryParser.escape(word).replaceAll("[ \t\r\n\u3000]", "\\\\$0");
    return List.of("AND", "OR", "NOT").contains(word) ? "\\" + word : escaped;
  }

  private static String join(List<String> words, String separator) {
    return words.stream().map(Search::escape).collect(Collectors.joining(separator));
  }
}
