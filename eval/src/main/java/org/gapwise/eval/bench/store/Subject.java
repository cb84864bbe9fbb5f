package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What a benchmark runs on: documents, or an existing index. The documents have the same numbers
 * for every contender.
 */
public interface Subject {
  /** What to call it in a report. */
  String name();

  /** An index for queries, which may lack stored fields. */
  Path postings(Contender contender) throws IOException;

  /** An index with its stored fields. */
  Path whole(Contender contender) throws IOException;
}
