package org.gapwise.codes;

import org.gapwise.bits.BitWriter;

/** A policy for writing: it picks the code and the parameter of each {@link Run}. */
public interface Coder {
  /** The values that share one parameter. */
  enum Scope {
    BLOCK,
    TERM,
    FIELD
  }

  /** Picks the run for one or more values. */
  Run choose(int[] values, int count);

  /** Returns the scope whose mean value this coder wants to be told. */
  default Scope scope() {
    return Scope.BLOCK;
  }

  /** Returns the coder to use within a {@link #scope} whose values have this mean. */
  default Coder withMean(double mean) {
    return this;
  }

  /** Returns a coder that picks the same runs, and may keep buffers from one to the next. */
  default Coder forOneThread() {
    return this;
  }

  /** Writes values as the run that this coder picks, and returns its code; any, for no values. */
  default IntCode write(int[] values, int count, BitWriter out) {
    if (count == 0) {
      return Codes.BINARY;
    }
    Run run = choose(values, count);
    run.write(values, count, out);
    return run.code();
  }

  /** Returns a coder that keeps to one code, with the best parameter for each run. */
  static Coder always(IntCode code) {
    return new FixedCoder(code, Scope.BLOCK, FixedCoder.BEST_PARAMETER);
  }

  /** Returns a coder that keeps to one code, with a parameter modelled on the scope's mean. */
  static Coder always(IntCode code, Scope scope) {
    return new FixedCoder(code, scope, FixedCoder.BEST_PARAMETER);
  }
}
