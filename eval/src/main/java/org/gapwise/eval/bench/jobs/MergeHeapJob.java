package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.bench.store.Contender;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Turns;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.building.Flushes;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;

/**
 * Finds the most live heap that merging each index into one segment adds. The heap is weighed
 * several times a second, and as each file closes, which is when a writer's buffers are full.
 *
 * @param target a directory to write in
 */
public record MergeHeapJob(List<Path> indexes, String contender, Path target) implements Job {
  private static final int MILLIS_BETWEEN_WEIGHINGS = 100;

  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] bytes = new long[indexes.size()];
    long[] checksums = new long[indexes.size()];
    // Once for nothing, so that classes and their tables are not taken for the merge's.
    merge(indexes.getLast());
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = merge(indexes.get(i));
      checksums[i] = Answers.ofIndex(target);
    }
    IOUtils.rm(target);
    return Measurement.of(bytes, checksums);
  }

  private long merge(Path index) throws IOException {
    IOUtils.rm(target);
    Codec codec = Contender.named(contender).codec();
    try (SourceIndex source = SourceIndex.open(index);
        Scales scales = new Scales(FSDirectory.open(target));
        Analyzer analyzer = Analysis.STANDARD.analyzer();
        IndexWriter writer =
            new IndexWriter(scales, IndexBuilder.config(analyzer, codec, Flushes.FEWEST));
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor()) {
      long before = LiveHeap.bytes();
      var unused =
          clock.scheduleWithFixedDelay(
              scales::weigh, 0, MILLIS_BETWEEN_WEIGHINGS, TimeUnit.MILLISECONDS);
      writer.addIndexes(Segment.readers(source.reader()).toArray(CodecReader[]::new));
      writer.commit();
      return scales.peak.get() - before;
    }
  }

  private static final class Scales extends FilterDirectory {
    private final AtomicLong peak = new AtomicLong();

    Scales(Directory in) {
      super(in);
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      return new FilterIndexOutput(name, name, in.createOutput(name, context)) {
        @Override
        public void close() throws IOException {
          weigh();
          super.close();
        }
      };
    }

    void weigh() {
      peak.accumulateAndGet(LiveHeap.bytes(), Math::max);
    }
  }
}
