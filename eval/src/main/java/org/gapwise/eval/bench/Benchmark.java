package org.gapwise.eval.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Size;
import org.gapwise.eval.bench.fork.Jvm;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Workload;
import org.gapwise.eval.bench.store.CorpusSubject;
import org.gapwise.eval.bench.store.IndexStore;
import org.gapwise.eval.bench.store.Subject;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.size.PostingsBytes;
import org.jspecify.annotations.Nullable;

/** Carries out a plan. */
public final class Benchmark {
  private final Plan plan;
  private final Subject subject;
  private final IndexStore store;
  private final SearchSuites searching;
  private final @Nullable WritingSuites writing;

  private Benchmark(
      Contest contest, Subject subject, IndexStore store, Workload workload, int documents) {
    this.plan = contest.plan();
    this.subject = subject;
    this.store = store;
    searching = new SearchSuites(contest, workload);
    writing =
        subject instanceof CorpusSubject corpus
            ? new WritingSuites(contest, corpus, documents)
            : null;
  }

  /**
   * Measures every suite of the plan, and fails if two formats answer differently.
   *
   * @param finished is told of each suite as soon as it is done
   */
  public static BenchReport run(
      Plan plan, Subject subject, IndexStore store, Jvm jvm, Consumer<Result> finished)
      throws IOException {
    Workload workload;
    int documents;
    try (SourceIndex baseline = SourceIndex.open(subject.index(Format.lucene()))) {
      SearchField field = SearchField.of(baseline.reader(), plan.field());
      workload = Workload.of(baseline.reader(), field, plan.queries(), plan.seed());
      documents = baseline.reader().numDocs();
    }
    Benchmark benchmark =
        new Benchmark(new Contest(plan, jvm), subject, store, workload, documents);
    List<Size> sizes = benchmark.sizes();
    List<Result> results = new ArrayList<>();
    for (Suite suite : plan.tables()) {
      Result result = benchmark.measure(suite);
      results.add(result);
      finished.accept(result);
    }
    return new BenchReport(
        subject.name(),
        documents,
        workload.field().name(),
        Machine.current(jvm.arguments()),
        plan.jvms(),
        plan.seconds(),
        sizes,
        results);
  }

  private Result measure(Suite suite) throws IOException {
    return switch (suite) {
      case QUERIES, COMPACT, SCALAR, WILDCARDS, NIO, THREADS ->
          searching.time(suite, subject::index);
      case SEGMENTS -> searching.time(suite, requireNonNull(writing)::segmented);
      case KEYS -> searching.keys(store);
      case PAGES -> searching.pages(subject);
      case HEAP -> searching.heap(heapIndexes());
      case INDEXING -> requireNonNull(writing).indexing();
      case SCALING -> requireNonNull(writing).scaling();
    };
  }

  /** The main index, and those that other suites of the plan build anyway. */
  private Map<String, IOFunction<Format, Path>> heapIndexes() {
    Map<String, IOFunction<Format, Path>> indexes = new LinkedHashMap<>();
    indexes.put(writing == null ? "the index" : "one segment", subject::index);
    if (plan.suites().contains(Suite.SEGMENTS)) {
      indexes.put("many segments", requireNonNull(writing)::segmented);
    }
    if (plan.suites().contains(Suite.KEYS)) {
      indexes.put("UUID keys", format -> store.keys(plan.keys(), format));
    }
    return indexes;
  }

  private List<Size> sizes() throws IOException {
    List<Size> sizes = new ArrayList<>();
    for (Format format : plan.sides(Suite.QUERIES)) {
      try (SourceIndex index = SourceIndex.open(subject.index(format))) {
        long bytes = PostingsBytes.of(index.reader()).total();
        long baseline = sizes.isEmpty() ? bytes : sizes.get(0).bytes();
        sizes.add(new Size(format.name(), bytes, (double) bytes / (double) baseline));
      }
    }
    return sizes;
  }
}
