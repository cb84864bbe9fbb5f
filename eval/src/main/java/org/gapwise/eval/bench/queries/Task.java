package org.gapwise.eval.bench.queries;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Unit;

/**
 * A query and what is asked of it.
 *
 * @param count whether its hits are counted, or else the top 10 are ranked
 */
public record Task(Search search, boolean count) {
  /** The hits on a page of results. */
  public static final int TOP = 10;

  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** A searcher with no query cache, which would answer in place of the postings. */
  public static IndexSearcher searcher(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** Parses the queries. Each result runs one and gives a checksum of its hits and scores. */
  public static List<Operation> prepare(List<Task> tasks, SearchField field, IndexReader reader)
      throws IOException {
    IndexSearcher searcher = searcher(reader);
    List<Operation> operations = new ArrayList<>();
    for (Task task : tasks) {
      Query query = field.parse(task.search);
      operations.add(
          task.count
              ? () -> searcher.count(query)
              : () -> checksum(searcher.search(query, TOP).scoreDocs));
    }
    return operations;
  }

  /** Leaves out the total, a lower bound that depends on how much a format lets Lucene skip. */
  public static long checksum(ScoreDoc[] hits) {
    long checksum = hits.length;
    for (ScoreDoc hit : hits) {
      checksum = (checksum * MIX + hit.doc) * MIX + Float.floatToIntBits(hit.score);
    }
    return checksum;
  }

  /**
   * The measurements of the tasks, in a row for each class of query and what is asked of it.
   * Queries that walk the dictionary are in the mean only where there are no others.
   */
  public static List<Row> rows(List<Task> tasks, Rounds rounds, Unit unit) {
    Map<Task, List<Integer>> groups =
        new TreeMap<>(Comparator.comparing(Task::queryClass).thenComparing(Task::count));
    for (int i = 0; i < tasks.size(); i++) {
      groups.computeIfAbsent(tasks.get(i), task -> new ArrayList<>()).add(i);
    }
    boolean allExpand = tasks.stream().allMatch(task -> task.queryClass().expands());
    List<Row> rows = new ArrayList<>();
    groups.forEach(
        (first, group) -> {
          boolean inMean = first.queryClass().inMean() && first.queryClass().expands() == allExpand;
          rows.add(rounds.row(first.row(), unit, inMean, group));
        });
    return rows;
  }

  /** What to call this task in a message. */
  public String describe() {
    return row() + ": " + search.text();
  }

  private String row() {
    return queryClass().label() + (count ? " count" : " top " + TOP);
  }

  private QueryClass queryClass() {
    return search.queryClass();
  }
}
