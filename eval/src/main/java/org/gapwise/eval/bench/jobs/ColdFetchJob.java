package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentReader;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Turns;
import org.gapwise.eval.index.Segment;

/**
 * Counts the pages of stored fields that a new reader reads or prefetches for the first time, which
 * are those that would come from disk. The values are sums over {@link #READERS} readers: for
 * opening, for the first fetch from the largest segment, and for the {@link #LATER} after it.
 */
public record ColdFetchJob(Path index) implements Job {
  public static final int READERS = 20;
  public static final int LATER = 100;

  @Override
  public Measurement run(Turns turns) throws IOException {
    long[] pages = new long[3];
    long[] checksums = new long[pages.length];
    Random random = new Random(1);
    for (int i = 0; i < READERS; i++) {
      try (PageCountingDirectory directory = PageCountingDirectory.ofStoredFields(index);
          DirectoryReader reader = DirectoryReader.open(directory)) {
        SegmentReader segment = largestSegment(reader);
        long before = directory.pages();
        pages[0] += before;
        for (int fetch = 0; fetch <= LATER; fetch++) {
          int step = fetch == 0 ? 1 : 2;
          Document document = segment.storedFields().document(random.nextInt(segment.maxDoc()));
          checksums[step] += Answers.ofDocument(document);
          pages[step] += directory.pages() - before;
          before = directory.pages();
        }
      }
    }
    return Measurement.of(pages, checksums);
  }

  static SegmentReader largestSegment(DirectoryReader reader) {
    return Collections.max(Segment.readers(reader), Comparator.comparingInt(SegmentReader::maxDoc));
  }
}
