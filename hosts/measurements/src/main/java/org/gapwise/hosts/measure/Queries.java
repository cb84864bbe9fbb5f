package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.gapwise.eval.bench.queries.QueryFile;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Workload;
import org.gapwise.eval.building.Analysis;
import org.jspecify.annotations.Nullable;

/** Gets the benchmark's queries for a corpus. */
final class Queries {
  static final SearchField FIELD = new SearchField(JsonLines.FIELD, Analysis.STANDARD);

  private static final int SAMPLED_DOCUMENTS = 1000;
  private static final long SEED = 1;

  private Queries() {}

  /** The queries of the file, or else queries drawn from the index. */
  static Workload of(Directory index, @Nullable QueryFile file) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(index)) {
      SearchField field = SearchField.of(reader, null, FIELD.analysis());
      Workload workload = Workload.of(reader, field, file, SEED);
      if (workload.plain().isEmpty()) {
        throw new IOException("there is no term, AND, OR or phrase query");
      }
      return workload;
    }
  }

  /** The same where the index is out of reach, by way of a small one of evenly spaced documents. */
  static Workload of(Path corpus, int documents, @Nullable QueryFile file) throws IOException {
    int step = Math.max(1, documents / SAMPLED_DOCUMENTS);
    try (Directory sample = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(sample, new IndexWriterConfig())) {
        JsonLines.read(
            corpus,
            (number, text) -> {
              if (number % step == 0) {
                writer.addDocument(Lucene9Indexer.document(text));
              }
            });
        writer.forceMerge(1);
      }
      return of(sample, file);
    }
  }
}
