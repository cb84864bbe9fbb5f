package org.gapwise.eval.bench.fork;

import java.io.IOException;

/** A measurement to be taken in another JVM: a record, which travels there as JSON. */
public interface Job {
  /** Takes the measurement in this JVM. */
  Measurement run() throws IOException;
}
