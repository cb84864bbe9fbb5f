package org.gapwise.codes;

/** Elias's gamma code, which is Exp-Golomb without low bits. */
final class Gamma extends ExpGolomb {
  @Override
  public String name() {
    return "gamma";
  }

  @Override
  public int parameter(int[] values, int count) {
    return 0;
  }
}
