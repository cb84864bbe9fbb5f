package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Turns;

/** Weighs an open reader of each index, after queries, so that what loads lazily counts too. */
public record ReaderHeapJob(List<Path> indexes, SearchField field, List<Task> tasks)
    implements Job {
  private static final int READERS = 16;

  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] bytes = new long[indexes.size()];
    long[] checksums = new long[indexes.size()];
    for (int i = 0; i < bytes.length; i++) {
      List<DirectoryReader> readers = new ArrayList<>();
      try (Directory directory = new MMapDirectory(indexes.get(i))) {
        // The first readers load classes and fill tables that all later ones share.
        openAndSearch(directory, readers);
        long before = LiveHeap.bytes();
        checksums[i] = openAndSearch(directory, readers);
        bytes[i] = (LiveHeap.bytes() - before) / READERS;
      } finally {
        IOUtils.close(readers);
      }
    }
    return Measurement.of(bytes, checksums);
  }

  private long openAndSearch(Directory directory, List<DirectoryReader> readers)
      throws IOException {
    long checksum = 0;
    for (int i = 0; i < READERS; i++) {
      DirectoryReader reader = DirectoryReader.open(directory);
      readers.add(reader);
      // An index of keys has but one field, whatever the searched one is called.
      SearchField searched =
          reader.getDocCount(field.name()) > 0
              ? field
              : SearchField.of(reader, null, field.analysis());
      for (Operation operation : Task.prepare(tasks, searched, reader)) {
        checksum = 31 * checksum + operation.run();
      }
    }
    return checksum;
  }
}
