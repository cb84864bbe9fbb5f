package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.format.Format;

/**
 * Finds the most live heap that merging each index into one segment adds. The heap is weighed at
 * even steps of the output and as each file closes, which is when a writer's buffers are full.
 *
 * @param target a directory to write in
 */
public record MergeHeapJob(List<Path> indexes, String format, Path target) implements Job {
  private static final int WEIGHINGS = 200;

  @Override
  public Measurement run() throws IOException {
    long[] bytes = new long[indexes.size()];
    long[] checksums = new long[indexes.size()];
    // Once for nothing, so that classes and their tables are not taken for the merge's.
    merge(indexes.get(0), 1);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = merge(indexes.get(i), WEIGHINGS);
      checksums[i] = IndexingJob.statistics(target);
    }
    IOUtils.rm(target);
    return Measurement.of(bytes, checksums);
  }

  private long merge(Path index, int weighings) throws IOException {
    IOUtils.rm(target);
    long step = 1 + PathUtils.sizeOfDirectory(index) / weighings;
    try (Directory source = FSDirectory.open(index);
        DirectoryReader reader = DirectoryReader.open(source);
        Scales scales = new Scales(FSDirectory.open(target), step);
        Analyzer analyzer = Analysis.STANDARD.analyzer();
        IndexWriter writer =
            new IndexWriter(scales, IndexBuilder.config(analyzer, Format.parse(format)))) {
      long before = LiveHeap.bytes();
      writer.addIndexes(
          reader.leaves().stream()
              .map(leaf -> (CodecReader) leaf.reader())
              .toArray(CodecReader[]::new));
      writer.commit();
      return scales.peak - before;
    }
  }

  private static final class Scales extends FilterDirectory {
    private final long step;
    private long written;
    private long peak;

    Scales(Directory in, long step) {
      super(in);
      this.step = step;
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      return new FilterIndexOutput(name, name, in.createOutput(name, context)) {
        @Override
        public void writeByte(byte b) throws IOException {
          wrote(1);
          out.writeByte(b);
        }

        @Override
        public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
          wrote(length);
          out.writeBytes(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
          wrote(step);
          super.close();
        }
      };
    }

    private void wrote(long bytes) {
      written += bytes;
      if (written >= step) {
        written = 0;
        peak = Math.max(peak, LiveHeap.bytes());
      }
    }
  }
}
