package org.gapwise.eval.bench.queries;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  /** The queries of one class. */
  public List<Search> of(QueryClass queryClass) {
    return searches.stream().filter(search -> search.queryClass() == queryClass).toList();
  }

  /** At most so many evenly spaced queries of each class. */
  public Workload thinned(int most) {
    List<Search> kept = new ArrayList<>();
    for (QueryClass queryClass : QueryClass.values()) {
      List<Search> all = of(queryClass);
      int count = Math.min(most, all.size());
      for (long i = 0; i < count; i++) {
        kept.add(all.get((int) (i * all.size() / count)));
      }
    }
    return new Workload(field, kept, words);
  }

  /** Prefix, wildcard and fuzzy queries. A class that has none gets some made of words. */
  public List<Task> expanding(IndexReader reader, long seed) throws IOException {
    Patterns patterns = new Patterns(words, MultiTerms.getTerms(reader, field.name()), seed);
    List<Task> tasks = new ArrayList<>();
    for (QueryClass queryClass : QueryClass.values()) {
      if (queryClass.expands()) {
        List<Search> given = of(queryClass);
        // A pattern gives every hit one score, so ranking would stop after the first few.
        boolean count = queryClass != QueryClass.FUZZY;
        for (Search search : given.isEmpty() ? patterns.of(queryClass) : given) {
          tasks.add(new Task(search, count));
        }
      }
    }
    return tasks;
  }
}
