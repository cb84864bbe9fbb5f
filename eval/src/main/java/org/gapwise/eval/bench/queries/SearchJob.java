package org.gapwise.eval.bench.queries;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.gapwise.eval.bench.timer.Crowd;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Stopwatch;
import org.gapwise.eval.bench.timer.Turns;

/**
 * Times queries.
 *
 * @param mapped whether the index is memory-mapped, or else read through NIOFSDirectory
 * @param threads how many threads share the searcher, each running every task
 */
public record SearchJob(
    Path index, SearchField field, List<Task> tasks, boolean mapped, int threads, long nanos)
    implements Job {
  @Override
  public Measurement run(Turns turns) throws IOException {
    try (Directory directory = mapped ? new MMapDirectory(index) : new NIOFSDirectory(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      List<Operation> operations = Task.prepare(tasks, field, reader);
      return threads == 1
          ? new Stopwatch(operations).measure(nanos, turns)
          : new Crowd(operations, threads).measure(nanos, turns);
    }
  }
}
