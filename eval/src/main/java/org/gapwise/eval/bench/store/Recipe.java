package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.ReaderManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.eval.building.Flushes;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.corpus.Corpus;

/** A way to make an index of documents. */
public enum Recipe {
  /** Nothing stored, in one segment. */
  POSTINGS(IndexBuilder.BASELINE),
  /** The text and a number stored, flushed every 10,000 documents and merged to one segment. */
  WHOLE(IndexBuilder.WHOLE),
  /** The same documents flushed every 1,000, with only the merges that Lucene chooses. */
  FLUSHED(IndexBuilder.WHOLE.with(new Flushes(1_000, false))),
  /** The same, flushed by a reader that is reopened every 100 documents. */
  REOPENED(IndexBuilder.WHOLE.with(new Flushes(Flushes.BY_MEMORY, false)));

  private static final int REOPEN_EVERY = 100;

  @SuppressWarnings("ImmutableEnumChecker") // A record of enums and numbers.
  private final IndexBuilder builder;

  Recipe(IndexBuilder builder) {
    this.builder = builder;
  }

  /** Writes and commits the index, taking a step for each document. */
  public void build(Corpus corpus, Codec codec, Path path, Progress progress) throws IOException {
    if (this != REOPENED) {
      builder.build(corpus, codec, path, progress);
      return;
    }
    try (Analyzer analyzer = builder.analysis().analyzer();
        Directory directory = FSDirectory.open(path);
        IndexWriter writer =
            new IndexWriter(directory, IndexBuilder.config(analyzer, codec, builder.flushes()));
        ReaderManager readers = new ReaderManager(writer)) {
      AtomicInteger count = new AtomicInteger();
      corpus.forEach(
          doc -> {
            writer.addDocument(builder.document(doc, count.get()));
            if (count.incrementAndGet() % REOPEN_EVERY == 0) {
              readers.maybeRefreshBlocking();
            }
            progress.step();
          });
      writer.commit();
    }
  }
}
