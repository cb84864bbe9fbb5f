package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.bench.store.SpooledCorpus;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.format.Format;

/**
 * Times the indexing of the first documents of a corpus and then of all, with flushes, merges and
 * the commit. The time spent reading the documents is taken off, for it would hide a difference.
 *
 * @param target a directory to write in
 */
public record IndexingJob(Path spool, int first, String format, Path target, long nanos)
    implements Job {
  @Override
  public Measurement run() throws IOException {
    SpooledCorpus corpus = new SpooledCorpus(spool);
    long[] best = {Long.MAX_VALUE, Long.MAX_VALUE};
    long[] checksums = new long[best.length];
    List<Corpus> parts = List.of(corpus.first(first), corpus);
    repeat(() -> build(corpus, parts.get(0)));
    // The whole goes first, so that the short runs, which feel the compiler most, are warmest.
    for (int part : new int[] {1, 0}) {
      repeat(() -> best[part] = Math.min(best[part], build(corpus, parts.get(part))));
      checksums[part] = statistics(target);
    }
    IOUtils.rm(target);
    return Measurement.of(best, checksums);
  }

  /** A checksum of what the index says of its terms. */
  static long statistics(Path index) throws IOException {
    try (Directory directory = FSDirectory.open(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      return Objects.hash(
          reader.maxDoc(),
          reader.getDocCount(IndexBuilder.FIELD),
          reader.getSumDocFreq(IndexBuilder.FIELD),
          reader.getSumTotalTermFreq(IndexBuilder.FIELD));
    }
  }

  private void repeat(IORunnable work) throws IOException {
    long start = System.nanoTime();
    do {
      work.run();
    } while (System.nanoTime() - start < nanos);
  }

  private long build(SpooledCorpus corpus, Corpus part) throws IOException {
    IOUtils.rm(target);
    Format postings = Format.parse(format);
    long start = System.nanoTime() - corpus.readingNanos();
    IndexBuilder.BASELINE.build(part, postings, target);
    return System.nanoTime() - corpus.readingNanos() - start;
  }
}
