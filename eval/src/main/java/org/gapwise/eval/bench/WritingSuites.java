package org.gapwise.eval.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.DoubleAdder;
import org.gapwise.eval.bench.BenchReport.Result;
import org.gapwise.eval.bench.BenchReport.Row;
import org.gapwise.eval.bench.fork.IndexingJob;
import org.gapwise.eval.bench.fork.MergeHeapJob;
import org.gapwise.eval.bench.store.CorpusSubject;
import org.gapwise.eval.bench.store.SpooledCorpus;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.format.Format;
import org.jspecify.annotations.Nullable;

/** The suites that write an index. They share one set of timed runs. */
final class WritingSuites {
  private static final int TENTH = 0;
  private static final int ALL = 1;
  private static final List<String> PARTS = List.of("a tenth", "all");

  private final Contest contest;
  private final CorpusSubject corpus;
  private final int documents;
  private final int tenth;
  private final Path target;
  private @Nullable Rounds times;

  WritingSuites(Contest contest, CorpusSubject corpus, int documents) {
    this.contest = contest;
    this.corpus = corpus;
    this.documents = documents;
    tenth = Math.max(1, documents / 10);
    target = contest.jvm().scratch().resolve("written");
  }

  Path segmented(Format format) throws IOException {
    return corpus.segmented(documents, format);
  }

  Result indexing() throws IOException {
    Row row = times().row("indexing", Unit.SECONDS, false, List.of(ALL));
    return times().result(Suite.INDEXING, List.of(row), List.of());
  }

  Result scaling() throws IOException {
    Rounds heap =
        contest.count(
            Suite.SCALING,
            format ->
                new MergeHeapJob(
                    List.of(corpus.segmented(tenth, format), segmented(format)),
                    format.name(),
                    target),
            part -> "the statistics after merging " + PARTS.get(part));
    List<Row> rows = new ArrayList<>(rows(times(), "indexing", Unit.SECONDS));
    rows.addAll(rows(heap, "merge heap", Unit.KIBIBYTES));
    String note =
        String.format(
            Locale.ROOT,
            "All %,d documents hold %s times the text of the first %,d.",
            documents,
            Table.decimal(characters(documents) / characters(tenth), 1),
            tenth);
    return times().result(Suite.SCALING, rows, List.of(note));
  }

  private Rounds times() throws IOException {
    if (times == null) {
      long nanos = contest.plan().nanos();
      times =
          contest.time(
              Suite.INDEXING,
              format -> new IndexingJob(corpus.spool(), tenth, format.name(), target, nanos),
              part -> "the statistics after indexing " + PARTS.get(part));
    }
    return times;
  }

  private double characters(int first) throws IOException {
    DoubleAdder sum = new DoubleAdder();
    new SpooledCorpus(corpus.spool()).first(first).forEach(doc -> sum.add(doc.text().length()));
    return sum.sum();
  }

  private static List<Row> rows(Rounds rounds, String name, Unit unit) {
    return List.of(
        rounds.row(name + ", " + PARTS.get(TENTH), unit, false, List.of(TENTH)),
        rounds.row(name + ", " + PARTS.get(ALL), unit, false, List.of(ALL)),
        rounds.growth(name + ", growth", TENTH, ALL));
  }
}
