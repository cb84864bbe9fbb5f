package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.SegmentReader;
import org.gapwise.eval.index.FileKind;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;

/** The size of all files of an index, and of those that hold its stored fields. */
public record IndexBytes(long whole, long stored) {
  /** Also looks into compound files. */
  public static IndexBytes of(Path path) throws IOException {
    try (SourceIndex index = SourceIndex.open(path)) {
      long stored = 0;
      for (SegmentReader reader : Segment.readers(index.reader())) {
        try (Segment segment = new Segment(reader)) {
          for (String file : segment.coreFiles()) {
            stored += holdsStoredFields(file) ? segment.core().fileLength(file) : 0;
          }
        }
      }
      return new IndexBytes(index.bytes(), stored);
    }
  }

  /** Whether a file of that name belongs to stored fields, in Lucene's format or in ours. */
  public static boolean holdsStoredFields(String file) {
    return FileKind.of(file) == FileKind.STORED;
  }
}
