package org.gapwise.eval.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Row;
import org.gapwise.eval.bench.fork.LookUpJob;
import org.gapwise.eval.bench.fork.PagesJob;
import org.gapwise.eval.bench.fork.ReaderHeapJob;
import org.gapwise.eval.bench.fork.SearchJob;
import org.gapwise.eval.bench.queries.QueryClass;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.queries.Workload;
import org.gapwise.eval.bench.store.IndexStore;
import org.gapwise.eval.bench.store.Subject;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.format.Format;

/** The suites that read an index. */
record SearchSuites(Contest contest, Workload workload) {
  private static final int HEAP_TASKS = 20;

  /** Times the suite's queries on each format's index. */
  Result time(Suite suite, IOFunction<Format, Path> index) throws IOException {
    Plan plan = contest.plan();
    List<Task> tasks =
        required(
            suite, suite == Suite.WILDCARDS ? workload.expanding(plan.seed()) : workload.plain());
    boolean mapped = suite != Suite.NIO;
    int threads = suite == Suite.THREADS ? 2 : 1;
    Rounds rounds =
        contest.time(
            suite,
            format ->
                new SearchJob(
                    index.apply(format), workload.field(), tasks, mapped, threads, plan.nanos()),
            i -> describe(tasks.get(i)));
    return rounds.result(suite, rows(suite, rounds, tasks), List.of());
  }

  Result pages(Subject subject) throws IOException {
    List<Task> tasks = new ArrayList<>(workload.plain());
    tasks.addAll(workload.expanding(contest.plan().seed()));
    Rounds rounds =
        contest.count(
            Suite.PAGES,
            format -> new PagesJob(subject.index(format), workload.field(), tasks),
            i -> describe(tasks.get(i)));
    return rounds.result(Suite.PAGES, rows(Suite.PAGES, rounds, tasks), List.of());
  }

  /** Weighs a reader of each of the indexes, which are keyed by the names of their rows. */
  Result heap(Map<String, IOFunction<Format, Path>> indexes) throws IOException {
    // Term queries, which an index of keys can answer too.
    List<Task> tasks =
        workload.plain().stream()
            .filter(task -> task.search().queryClass() == QueryClass.TERM)
            .limit(HEAP_TASKS)
            .toList();
    List<String> names = List.copyOf(indexes.keySet());
    Rounds rounds =
        contest.count(
            Suite.HEAP,
            format -> {
              List<Path> paths = new ArrayList<>();
              for (IOFunction<Format, Path> index : indexes.values()) {
                paths.add(index.apply(format));
              }
              return new ReaderHeapJob(paths, workload.field(), tasks);
            },
            i -> "queries on " + names.get(i));
    List<Row> rows =
        IntStream.range(0, names.size())
            .mapToObj(i -> rounds.row(names.get(i), Unit.KIBIBYTES, false, List.of(i)))
            .toList();
    return rounds.result(Suite.HEAP, rows, List.of());
  }

  Result keys(IndexStore store) throws IOException {
    Plan plan = contest.plan();
    List<String> kinds = List.of("present keys", "absent keys");
    Rounds rounds =
        contest.time(
            Suite.KEYS,
            format -> new LookUpJob(store.keys(plan.keys(), format), plan.keys(), plan.nanos()),
            i -> kinds.get(i % 2));
    List<Row> rows = new ArrayList<>();
    for (int kind = 0; kind < 2; kind++) {
      List<Integer> batches = Stream.iterate(kind, i -> i + 2).limit(LookUpJob.BATCHES).toList();
      rows.add(rounds.row(kinds.get(kind), new Unit("ns", LookUpJob.BATCH), true, batches));
    }
    String note =
        String.format(
            Locale.ROOT,
            "The index holds %,d keys. Times are per key; an operation is a batch of %d.",
            plan.keys(),
            LookUpJob.BATCH);
    return rounds.result(Suite.KEYS, rows, List.of(note));
  }

  private static List<Row> rows(Suite suite, Rounds rounds, List<Task> tasks) {
    Unit unit = suite == Suite.PAGES ? Unit.PAGES : Unit.MICROSECONDS;
    List<Row> rows = new ArrayList<>();
    for (List<Integer> row : byRow(tasks)) {
      Task first = tasks.get(row.get(0));
      QueryClass queryClass = first.search().queryClass();
      boolean inMean = queryClass.inMean() && queryClass.expands() == (suite == Suite.WILDCARDS);
      rows.add(rounds.row(first.row(), unit, inMean, row));
    }
    return rows;
  }

  /** The indexes of the tasks, grouped into the rows of a report. */
  private static Collection<List<Integer>> byRow(List<Task> tasks) {
    Map<Task, List<Integer>> rows =
        new TreeMap<>(
            Comparator.comparing((Task task) -> task.search().queryClass())
                .thenComparing(Task::count));
    for (int i = 0; i < tasks.size(); i++) {
      rows.computeIfAbsent(tasks.get(i), task -> new ArrayList<>()).add(i);
    }
    return rows.values();
  }

  private static List<Task> required(Suite suite, List<Task> tasks) {
    if (tasks.isEmpty()) {
      throw new UserError("none of the queries suits the suite '" + suite.label() + "'");
    }
    return tasks;
  }

  private static String describe(Task task) {
    return task.row() + ": " + task.search().text();
  }
}
