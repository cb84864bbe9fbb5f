package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.gapwise.hosts.process.Endpoint;

/** OpenSearch requests for words of evenly spaced documents: the same for the same corpus. */
final class DrawnQueries {
  private static final int DOCUMENTS = 50;

  private DrawnQueries() {}

  record Request(String row, String body) {}

  static Set<Request> from(Path corpus, int documents) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Set<Request> counts = new LinkedHashSet<>();
    Set<Request> requests = new LinkedHashSet<>();
    try (Analyzer analyzer = new StandardAnalyzer()) {
      JsonLines.read(
          corpus,
          "body",
          (number, text) -> {
            boolean drawn = number % Math.max(1, documents / DOCUMENTS) == 0;
            List<String> words = drawn ? words(analyzer, text) : List.of();
            if (words.size() > 1) {
              for (Kind kind : Kind.values()) {
                Map<String, ?> query = query(kind, words, random);
                requests.add(request(kind, query, false));
                counts.add(request(kind, query, true));
              }
            }
          });
    }
    if (requests.isEmpty()) {
      throw new IOException(corpus + " has too few words to draw queries from");
    }
    requests.addAll(counts);
    return requests;
  }

  private static Map<String, ?> query(Kind kind, List<String> words, SplittableRandom random) {
    int at = random.nextInt(words.size() - 1);
    String word = words.get(at);
    String two = word + " " + words.get(random.nextInt(words.size()));
    return switch (kind) {
      case TERM -> Map.of("term", Map.of("body", word));
      case AND -> Map.of("match", Map.of("body", Map.of("query", two, "operator", "and")));
      case OR -> Map.of("match", Map.of("body", two));
      case PHRASE -> Map.of("match_phrase", Map.of("body", word + " " + words.get(at + 1)));
    };
  }

  /** The top ten come with their sources, as a user gets them. */
  private static Request request(Kind kind, Map<String, ?> query, boolean count)
      throws IOException {
    Map<String, ?> body =
        count
            ? Map.of("query", query, "size", 0, "track_total_hits", true)
            : Map.of("query", query, "size", 10, "track_total_hits", false);
    return new Request(kind.row(count), Endpoint.JSON.writeValueAsString(body));
  }

  private static List<String> words(Analyzer analyzer, String text) throws IOException {
    List<String> words = new ArrayList<>();
    try (TokenStream tokens = analyzer.tokenStream("body", text)) {
      CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
      for (tokens.reset(); tokens.incrementToken(); ) {
        words.add(term.toString());
      }
      tokens.end();
    }
    return words;
  }
}
