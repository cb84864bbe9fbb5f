package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Turns;
import org.gapwise.eval.index.Segment;

/**
 * Weighs the stored fields of the largest segment after they have been read: the segment's reader,
 * and a clone of it such as each search takes.
 */
public record StoredHeapJob(Path index) implements Job {
  /** What the values are of. */
  public static final List<String> PARTS =
      List.of(
          "a segment, memory-mapped", "a clone, memory-mapped", "a segment, NIO", "a clone, NIO");

  private static final int COPIES = 16;
  private static final int FETCHES = 100;

  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] bytes = new long[PARTS.size()];
    long[] checksums = new long[PARTS.size()];
    for (int at = 0; at < bytes.length; at += 2) {
      try (Directory directory = at == 0 ? new MMapDirectory(index) : new NIOFSDirectory(index);
          DirectoryReader reader = DirectoryReader.open(directory);
          Segment segment = new Segment(ColdFetchJob.largestSegment(reader))) {
        // The first time loads classes and fills tables that all readers share.
        weigh(segment, bytes, checksums, at);
        weigh(segment, bytes, checksums, at);
      }
    }
    return Measurement.of(bytes, checksums);
  }

  private static void weigh(Segment segment, long[] bytes, long[] checksums, int at)
      throws IOException {
    SegmentInfo info = segment.info();
    List<StoredFieldsReader> readers = new ArrayList<>();
    List<StoredFieldsReader> clones = new ArrayList<>();
    try {
      long before = LiveHeap.bytes();
      for (int i = 0; i < COPIES; i++) {
        FieldInfos fields = segment.reader().getFieldInfos();
        readers.add(
            info.getCodec()
                .storedFieldsFormat()
                .fieldsReader(segment.core(), info, fields, IOContext.DEFAULT));
        clones.add(readers.get(i).clone());
        checksums[at] = fetch(clones.get(i), info.maxDoc());
      }
      long withClones = LiveHeap.bytes();
      clones.clear();
      long without = LiveHeap.bytes();
      bytes[at] = (without - before) / COPIES;
      bytes[at + 1] = (withClones - without) / COPIES;
    } finally {
      IOUtils.close(readers);
    }
  }

  private static long fetch(StoredFields documents, int maxDoc) throws IOException {
    Random random = new Random(1);
    long checksum = 0;
    for (int i = 0; i < FETCHES; i++) {
      checksum += Answers.ofDocument(documents.document(random.nextInt(maxDoc)));
    }
    return checksum;
  }
}
