package org.gapwise.eval.size;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.index.SegmentReader;
import org.gapwise.eval.index.FileKind;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;

/** The size of all files of a commit, by what they hold. Compound files are looked into. */
public record IndexBytes(long total, Map<FileKind, Long> byKind) {
  public static IndexBytes of(SourceIndex index) throws IOException {
    long total = index.bytes();
    Map<FileKind, Long> byKind = new EnumMap<>(FileKind.class);
    for (SegmentReader reader : Segment.readers(index.reader())) {
      try (Segment segment = new Segment(reader)) {
        Set<String> postings = Set.copyOf(segment.files(segment.fields()));
        for (String file : segment.coreFiles()) {
          FileKind kind = postings.contains(file) ? FileKind.POSTINGS : FileKind.of(file);
          byKind.merge(kind, segment.core().fileLength(file), Long::sum);
        }
        for (String file : segment.laterFiles()) {
          byKind.merge(FileKind.of(file), segment.info().dir.fileLength(file), Long::sum);
        }
      }
    }
    // The commit, the descriptions of segments, and what compound files add.
    long rest = total - byKind.values().stream().mapToLong(Long::longValue).sum();
    byKind.merge(FileKind.OTHER, rest, Long::sum);
    return new IndexBytes(total, byKind);
  }

  public long of(FileKind kind) {
    return byKind.getOrDefault(kind, 0L);
  }
}
