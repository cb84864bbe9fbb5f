package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Turns;

/** Counts the distinct pages of postings and dictionary that each query reads or prefetches. */
public record PagesJob(Path index, SearchField field, List<Task> tasks) implements Job {
  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] pages = new long[tasks.size()];
    long[] checksums = new long[tasks.size()];
    try (PageCountingDirectory directory = PageCountingDirectory.ofPostings(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      List<Operation> operations = Task.prepare(tasks, field, reader);
      for (int i = 0; i < pages.length; i++) {
        directory.reset();
        checksums[i] = operations.get(i).run();
        pages[i] = directory.pages();
      }
    }
    return Measurement.of(pages, checksums);
  }
}
