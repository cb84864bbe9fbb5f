package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import org.gapwise.eval.format.Format;

/** What a benchmark runs on: documents, or an existing index. */
public interface Subject {
  /** What to call it in a report. */
  String name();

  /** Its index in a format. The documents have the same numbers in every format. */
  Path index(Format format) throws IOException;
}
