package org.gapwise.eval.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.jobs.FirstPassJob;
import org.gapwise.eval.bench.jobs.LookUpJob;
import org.gapwise.eval.bench.jobs.PagesJob;
import org.gapwise.eval.bench.jobs.ReaderHeapJob;
import org.gapwise.eval.bench.queries.QueryClass;
import org.gapwise.eval.bench.queries.SearchJob;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.queries.Workload;
import org.gapwise.eval.bench.store.Contender;
import org.gapwise.eval.bench.store.IndexStore;
import org.gapwise.eval.bench.store.Subject;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Unit;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.index.SourceIndex;

/** The suites that read postings. */
record SearchSuites(Contest contest, Subject subject, Workload workload) {
  private static final int HEAP_TASKS = 20;
  private static final int FEW_QUERIES = 10;

  /** Times the suite's queries on each contender's index. */
  Result time(Suite suite, IOFunction<Contender, Path> index) throws IOException {
    List<Task> tasks = required(suite, suite == Suite.WILDCARDS ? expanding() : workload.plain());
    boolean mapped = suite != Suite.NIO;
    int threads = suite == Suite.THREADS ? 2 : 1;
    long nanos = contest.plan().nanos();
    Rounds rounds =
        contest.time(
            suite,
            contender ->
                new SearchJob(
                    index.apply(contender), workload.field(), tasks, mapped, threads, nanos),
            i -> tasks.get(i).describe());
    List<Row> rows = Task.rows(tasks, rounds, Unit.MICROSECONDS);
    List<String> notes = new ArrayList<>(rounds.caveats());
    if (rows.stream().anyMatch(row -> row.inMean() && row.operations() < FEW_QUERIES)) {
      notes.add("A row of fewer than " + FEW_QUERIES + " queries says little of its class.");
    }
    return Result.of(suite, rows, notes);
  }

  Result firstPass() throws IOException {
    List<Task> tasks = required(Suite.FIRST_PASS, workload.plain());
    Rounds rounds =
        contest.time(
            Suite.FIRST_PASS,
            contender -> new FirstPassJob(subject.postings(contender), workload.field(), tasks),
            i -> "the " + FirstPassJob.STEPS.get(i));
    List<String> notes = new ArrayList<>(rounds.caveats());
    notes.add("A pass is " + Table.count(tasks.size()) + " searches. The files are in memory.");
    return Result.of(Suite.FIRST_PASS, rounds.rows(FirstPassJob.STEPS, Unit.MILLISECONDS), notes);
  }

  Result pages() throws IOException {
    List<Task> tasks = new ArrayList<>(workload.plain());
    tasks.addAll(expanding());
    Rounds rounds =
        contest.count(
            Suite.PAGES,
            contender -> new PagesJob(subject.postings(contender), workload.field(), tasks),
            i -> tasks.get(i).describe());
    return Result.of(Suite.PAGES, Task.rows(tasks, rounds, Unit.PAGES), rounds.caveats());
  }

  /** Weighs a reader of each of the indexes, which are keyed by the names of their rows. */
  Result heap(Map<String, IOFunction<Contender, Path>> indexes) throws IOException {
    // Term queries, which an index of keys can answer too.
    List<Task> tasks =
        workload.of(QueryClass.TERM).stream()
            .limit(HEAP_TASKS)
            .map(search -> new Task(search, false))
            .toList();
    List<String> names = List.copyOf(indexes.keySet());
    Rounds rounds =
        contest.count(
            Suite.HEAP,
            contender -> {
              List<Path> paths = new ArrayList<>();
              for (IOFunction<Contender, Path> index : indexes.values()) {
                paths.add(index.apply(contender));
              }
              return new ReaderHeapJob(paths, workload.field(), tasks);
            },
            i -> "queries on " + names.get(i));
    return Result.of(Suite.HEAP, rounds.rows(names, Unit.KIBIBYTES), rounds.caveats());
  }

  Result keys(IndexStore store) throws IOException {
    Plan plan = contest.plan();
    List<String> kinds = List.of("present keys", "absent keys");
    Rounds rounds =
        contest.time(
            Suite.KEYS,
            contender ->
                new LookUpJob(store.keys(plan.keys(), contender), plan.keys(), plan.nanos()),
            i -> kinds.get(i % 2));
    List<Row> rows = new ArrayList<>();
    for (int kind = 0; kind < 2; kind++) {
      List<Integer> batches = Stream.iterate(kind, i -> i + 2).limit(LookUpJob.BATCHES).toList();
      rows.add(rounds.row(kinds.get(kind), new Unit("ns", LookUpJob.BATCH), true, batches));
    }
    List<String> notes = new ArrayList<>(rounds.caveats());
    notes.add(
        String.format(
            Locale.ROOT,
            "The index holds %,d keys. Times are per key; an operation is a batch of %d.",
            plan.keys(),
            LookUpJob.BATCH));
    return Result.of(Suite.KEYS, rows, notes);
  }

  private List<Task> expanding() throws IOException {
    try (SourceIndex baseline = SourceIndex.open(subject.postings(Contender.lucene()))) {
      return workload.expanding(baseline.reader(), contest.plan().seed());
    }
  }

  private static List<Task> required(Suite suite, List<Task> tasks) {
    if (tasks.isEmpty()) {
      throw new UserError("none of the queries suits the suite '" + suite.label() + "'");
    }
    return tasks;
  }
}
