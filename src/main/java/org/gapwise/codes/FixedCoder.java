package org.gapwise.codes;

/** A coder that keeps to one code, unless outliers would blow a run up. */
record FixedCoder(IntCode code, Scope scope, int parameter) implements Coder {
  /** Stands for the best parameter of each run. */
  static final int BEST_PARAMETER = -1;

  /** Only unary, and a Golomb or Rice divisor that was chosen for other values, can pass this. */
  private static final long MAX_BITS_PER_VALUE = 128;

  @Override
  public Run choose(int[] values, int count) {
    Run run =
        parameter == BEST_PARAMETER
            ? Run.measure(code, values, count)
            : Run.measure(code, parameter, values, count);
    return run.bits() <= MAX_BITS_PER_VALUE * count ? run : Run.measure(Codes.GAMMA, values, count);
  }

  @Override
  public Coder withMean(double mean) {
    return new FixedCoder(code, scope, code.parameterForMean(mean));
  }
}
