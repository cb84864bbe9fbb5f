package org.gapwise.eval.bench.queries;

import java.io.IOException;

/** Work that is measured as one. */
@FunctionalInterface
public interface Operation {
  /** Does the work and returns a checksum of its answer. */
  long run() throws IOException;
}
