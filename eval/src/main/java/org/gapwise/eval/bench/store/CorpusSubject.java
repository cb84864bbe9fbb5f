package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.format.Format;

/**
 * Documents, from which indexes of any shape can be built.
 *
 * @param spool the file of a {@link SpooledCorpus}
 * @param digest of the documents as they were read
 */
public record CorpusSubject(String name, Path spool, String digest, IndexStore store)
    implements Subject {
  private static final int SEGMENTS = 20;
  private static final int ONE_DELETED_IN = 10;

  /** Reads the corpus, once, into the spool file. */
  public static CorpusSubject read(Corpus corpus, Path spool, IndexStore store) throws IOException {
    return new CorpusSubject(corpus.name(), spool, SpooledCorpus.write(corpus, spool), store);
  }

  @Override
  public Path index(Format format) throws IOException {
    return store.index(
        "corpus " + digest,
        format,
        path -> IndexBuilder.BASELINE.build(new SpooledCorpus(spool), format, path));
  }

  /** The first documents in unmerged segments, with the same tenth deleted in every format. */
  public Path segmented(int documents, Format format) throws IOException {
    return store.index(
        "segments of " + documents + " in " + digest,
        format,
        path -> writeSegments(documents, format, path));
  }

  private void writeSegments(int documents, Format format, Path path) throws IOException {
    try (Analyzer analyzer = IndexBuilder.BASELINE.analysis().analyzer();
        Directory directory = FSDirectory.open(path);
        IndexWriter writer =
            new IndexWriter(
                directory,
                IndexBuilder.config(analyzer, format)
                    .setMergePolicy(NoMergePolicy.INSTANCE)
                    .setMaxBufferedDocs(Math.max(2, Math.ceilDiv(documents, SEGMENTS))));
        Progress progress = Progress.start("Indexing segments, " + format.name(), documents)) {
      new SpooledCorpus(spool)
          .first(documents)
          .forEach(
              doc -> {
                writer.addDocument(IndexBuilder.BASELINE.document(doc, 0));
                progress.step();
              });
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        Random random = new Random(1);
        for (int doc = 1; doc < reader.maxDoc(); doc++) {
          if (random.nextInt(ONE_DELETED_IN) == 0) {
            writer.tryDeleteDocument(reader, doc);
          }
        }
      }
      writer.commit();
    }
  }
}
