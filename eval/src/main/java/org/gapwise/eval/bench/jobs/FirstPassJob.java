package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Turns;

/**
 * Times what a new JVM does first: opening the index, and then two passes over the queries. It must
 * run alone, or its compiler would go on working in the turns of others.
 */
public record FirstPassJob(Path index, SearchField field, List<Task> tasks) implements Job {
  /** What the values are of. */
  public static final List<String> STEPS =
      List.of("opening the index", "first pass", "second pass");

  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] times = new long[STEPS.size()];
    long[] checksums = new long[STEPS.size()];
    long start = System.nanoTime();
    try (Directory directory = new MMapDirectory(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      times[0] = System.nanoTime() - start;
      List<Operation> operations = Task.prepare(tasks, field, reader);
      for (int pass = 1; pass < times.length; pass++) {
        start = System.nanoTime();
        for (Operation operation : operations) {
          checksums[pass] = 31 * checksums[pass] + operation.run();
        }
        times[pass] = System.nanoTime() - start;
      }
    }
    return Measurement.of(times, checksums);
  }
}
