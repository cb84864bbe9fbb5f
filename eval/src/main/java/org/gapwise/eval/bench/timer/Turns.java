package org.gapwise.eval.bench.timer;

import java.io.IOException;

/**
 * Lets the jobs of a round run one at a time, in turns so short that whatever slows the machine
 * slows them all alike. Before its first turn a job runs freely, to load and to warm up.
 */
@FunctionalInterface
public interface Turns {
  /** Ends this job's turn, and waits for its next. None begins until every job has asked. */
  void await() throws IOException;
}
