package org.gapwise.eval.bench.timer;

import java.io.IOException;

/** A measurement to be taken in another JVM: a record, which travels there as JSON. */
public interface Job {
  /** Takes the measurement in this JVM. A job that only counts needs no turns. */
  Measurement run(Turns turns) throws IOException;
}
