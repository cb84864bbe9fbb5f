package org.gapwise.bits;

import java.util.function.LongSupplier;

/**
 * Rations the calls of a vector loop until they have become fast. The longer a call takes, the more
 * of the next go to the scalar loop. Threads may lose each other's counts, which does no harm, and
 * once the loop has passed they write nothing.
 */
final class Probation {
  /** A call waits out one scalar turn for each time that it took this long. */
  static final int NANOS_PER_TURN = 256;

  /** The same in a loop's early calls, while the JIT has more urgent work than vector code. */
  static final int EARLY_NANOS_PER_TURN = 32;

  static final int EARLY_CALLS = 150_000;

  /** Limits the wait after a call that was interrupted. */
  static final int MAX_TURNS = 16_384;

  /** Only an optimized loop is this fast. */
  static final int FAST_NANOS = 1024;

  static final int FAST_CALLS_TO_PASS = 1000;

  private final LongSupplier clock;
  private int scalarTurns;
  private int fastCalls;
  private long calls;

  /** Takes a clock in nanoseconds. */
  Probation(LongSupplier clock) {
    this.clock = clock;
  }

  /** Returns whether this call is the scalar loop's. If not, it must be timed. */
  boolean isScalarTurn() {
    if (scalarTurns <= 0) {
      return false;
    }
    scalarTurns--;
    return true;
  }

  /** Returns what to pass to {@link #stop} after the call. */
  long start() {
    return fastCalls < FAST_CALLS_TO_PASS ? clock.getAsLong() : 0;
  }

  void stop(long start) {
    if (fastCalls < FAST_CALLS_TO_PASS) {
      long nanos = clock.getAsLong() - start;
      fastCalls += nanos < FAST_NANOS ? 1 : 0;
      boolean early = calls < EARLY_CALLS && nanos >= FAST_NANOS;
      long turns = nanos / (early ? EARLY_NANOS_PER_TURN : NANOS_PER_TURN);
      scalarTurns = (int) Math.min(MAX_TURNS, turns);
      calls += 1L + scalarTurns;
    }
  }
}
