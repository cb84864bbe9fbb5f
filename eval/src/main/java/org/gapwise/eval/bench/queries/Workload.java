package org.gapwise.eval.bench.queries;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.jspecify.annotations.Nullable;

/**
 * The queries that every format must answer.
 *
 * @param words the distinct terms in them
 */
public record Workload(SearchField field, List<Search> searches, List<String> words) {
  private static final int PATTERNS = 50;
  // Each of these reads the whole dictionary, so a few tell as much as many.
  private static final int LEADING_PATTERNS = 5;
  private static final int LONG_WORD = 5;

  /** The queries in a file, or else queries drawn from the index, the same for the same seed. */
  public static Workload of(
      IndexReader reader, SearchField field, @Nullable QueryFile file, long seed)
      throws IOException {
    if (file == null) {
      return DrawnQueries.draw(reader, field, seed);
    }
    return file.workload(field, MultiTerms.getTerms(reader, field.name()).hasPositions());
  }

  /** The queries that name their terms, each to be ranked and to be counted. */
  public List<Task> plain() {
    // All rankings first, or a count would find its postings in the cache from its own ranking.
    return Stream.of(false, true)
        .flatMap(count -> searches.stream().map(search -> new Task(search, count)))
        .filter(task -> !task.search().queryClass().expands())
        .toList();
  }

  /** Prefix, wildcard and fuzzy queries. A class that has none gets some made of the words. */
  public List<Task> expanding(long seed) {
    List<String> stems = new ArrayList<>(words);
    if (stems.stream().anyMatch(word -> length(word) >= LONG_WORD)) {
      stems.removeIf(word -> length(word) < LONG_WORD);
    }
    Collections.shuffle(stems, new Random(seed));
    List<Task> tasks = new ArrayList<>();
    for (QueryClass queryClass : QueryClass.values()) {
      if (queryClass.expands()) {
        List<Search> given = searches.stream().filter(s -> s.queryClass() == queryClass).toList();
        // A pattern gives every hit one score, so ranking would stop after the first few.
        boolean count = queryClass != QueryClass.FUZZY;
        for (Search search : given.isEmpty() ? patterns(queryClass, stems) : given) {
          tasks.add(new Task(search, count));
        }
      }
    }
    return tasks;
  }

  private static List<Search> patterns(QueryClass queryClass, List<String> stems) {
    return IntStream.range(0, stems.size())
        .mapToObj(i -> new Search(queryClass, pattern(queryClass, stems.get(i), i % 2 == 0), true))
        .distinct()
        .limit(queryClass == QueryClass.LEADING_WILDCARD ? LEADING_PATTERNS : PATTERNS)
        .toList();
  }

  private static String pattern(QueryClass queryClass, String word, boolean even) {
    int end = length(word);
    return switch (queryClass) {
      case PREFIX -> part(word, 0, even ? 3 : 4) + "*";
      case WILDCARD ->
          even
              ? part(word, 0, 2) + "*" + part(word, end - 2, end)
              : part(word, 0, 1) + "?" + part(word, 2, 4) + "*";
      case LEADING_WILDCARD -> "*" + part(word, end - 4, end);
      default -> Search.escape(word) + (even ? "~1" : "~2");
    };
  }

  private static String part(String word, int from, int to) {
    int start = word.offsetByCodePoints(0, Math.clamp(from, 0, length(word)));
    int end = word.offsetByCodePoints(0, Math.clamp(to, 0, length(word)));
    return Search.escape(word.substring(start, end));
  }

  private static int length(String word) {
    return word.codePointCount(0, word.length());
  }
}
