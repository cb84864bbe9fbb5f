package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.gapwise.eval.bench.queries.Operation;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;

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
  public Measurement run() throws IOException {
    try (Directory directory = mapped ? new MMapDirectory(index) : new NIOFSDirectory(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = Task.searcher(reader);
      List<Operation> operations = new ArrayList<>();
      for (Task task : tasks) {
        operations.add(task.prepare(field, searcher));
      }
      return new Stopwatch(operations).measure(nanos, threads);
    }
  }
}
