package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.MMapDirectory;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;

/** Counts the distinct pages of postings and dictionary that each query reads or prefetches. */
public record PagesJob(Path index, SearchField field, List<Task> tasks) implements Job {
  @Override
  public Measurement run() throws IOException {
    long[] pages = new long[tasks.size()];
    long[] checksums = new long[tasks.size()];
    try (PageCountingDirectory directory = new PageCountingDirectory(new MMapDirectory(index));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = Task.searcher(reader);
      for (int i = 0; i < pages.length; i++) {
        directory.reset();
        checksums[i] = tasks.get(i).prepare(field, searcher).run();
        pages[i] = directory.pages();
      }
    }
    return Measurement.of(pages, checksums);
  }
}
