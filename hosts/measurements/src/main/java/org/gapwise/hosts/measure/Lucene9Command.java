package org.gapwise.hosts.measure;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;
import org.gapwise.eval.bench.queries.QueryFile;
import org.gapwise.eval.bench.queries.SearchJob;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Jvm;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Unit;
import org.gapwise.hosts.process.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the tool's benchmark of queries on Lucene 9.12 and Java 17. */
@Command(
    name = "lucene9",
    description = "Query time on Lucene 9.12 and Java 17 against that release's default format.",
    showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class Lucene9Command implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("Lucene912", "Gapwise");

  @Spec CommandSpec spec;

  @Mixin Inputs inputs;

  @Option(names = "--rounds", description = "JVMs for each format.")
  int rounds = 3;

  @Option(names = "--seconds", description = "How long each JVM measures, after warming up.")
  double seconds = 2;

  @Override
  public Integer call() throws IOException {
    QueryFile file = inputs.readQueries();
    int documents = inputs.countDocuments();
    try (Scratch scratch = new Scratch()) {
      Jvm jvm =
          new Jvm(Path.of(System.getProperty("java17.home")), scratch.folder(), false, List.of());
      List<Row> rows = new ArrayList<>(List.of(index(jvm)));
      List<Task> tasks;
      try (Directory directory = FSDirectory.open(jvm.scratch().resolve(FORMATS.get(0)))) {
        tasks = Queries.of(directory, file).plain();
      }
      Rounds times = time(jvm, tasks);
      rows.addAll(Task.rows(tasks, times, Unit.MICROSECONDS));
      PrintWriter out = spec.commandLine().getOut();
      out.println("Lucene " + Version.LATEST + ", Java 17, " + documents + " documents\n");
      out.println(Report.of(rows));
      times.caveats().forEach(out::println);
    }
    return 0;
  }

  private Row index(Jvm jvm) throws IOException {
    spec.commandLine().getErr().println("indexing");
    List<Job> jobs = new ArrayList<>();
    for (String format : FORMATS) {
      jobs.add(
          new Lucene9Indexer(
              inputs.corpus.toAbsolutePath(), format, jvm.scratch().resolve(format)));
    }
    Rounds sizes = new Rounds(FORMATS, String::valueOf);
    sizes.add(jvm.run(jobs));
    return sizes.row("postings and dictionary", Report.BYTES, 0);
  }

  private Rounds time(Jvm jvm, List<Task> tasks) throws IOException {
    List<Job> jobs = new ArrayList<>();
    for (String format : FORMATS) {
      Path index = jvm.scratch().resolve(format);
      jobs.add(new SearchJob(index, Queries.FIELD, tasks, true, 1, (long) (seconds * 1e9)));
    }
    // The default's twin, which shows the noise.
    jobs.add(jobs.get(0));
    Rounds times = new Rounds(FORMATS, i -> tasks.get(i).describe());
    for (int round = 1; round <= Math.max(1, rounds); round++) {
      spec.commandLine().getErr().println("round " + round);
      times.add(jvm.run(jobs));
    }
    return times;
  }
}
