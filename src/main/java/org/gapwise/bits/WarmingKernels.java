package org.gapwise.bits;

import java.util.function.LongSupplier;

/**
 * Hands each decoding loop over from scalar to vector kernels once that is faster. Until the JIT
 * has optimized it, vector code is a hundred times slower, and it is optimized only after it has
 * run; so each loop has a {@link Probation}.
 */
final class WarmingKernels implements Kernels {
  private final ScalarKernels scalar = new ScalarKernels();
  private final Kernels vector;
  private final Probation unpack;
  private final Probation unpackWords;
  private final Probation unaryEnds;
  private final Probation riceValues;
  private final Probation riceSums;
  private final Probation gammaValues;
  private final Probation runningSums;

  WarmingKernels(Kernels vector, LongSupplier clock) {
    this.vector = vector;
    unpack = new Probation(clock);
    unpackWords = new Probation(clock);
    unaryEnds = new Probation(clock);
    riceValues = new Probation(clock);
    riceSums = new Probation(clock);
    gammaValues = new Probation(clock);
    runningSums = new Probation(clock);
  }

  @Override
  public boolean isVector() {
    return true;
  }

  @Override
  public void unpack(byte[] bytes, int bit, int width, int[] values, int count) {
    if (unpack.isScalarTurn()) {
      scalar.unpack(bytes, bit, width, values, count);
    } else {
      long start = unpack.start();
      vector.unpack(bytes, bit, width, values, count);
      for (int idle = unpack.stop(start); idle > 0; idle--) {
        vector.unpack(bytes, bit, width, values, 0);
      }
    }
  }

  @Override
  public int unpackWords(byte[] bytes, int bit, WordLayouts layouts, int[] values, int count) {
    if (unpackWords.isScalarTurn()) {
      return scalar.unpackWords(bytes, bit, layouts, values, count);
    }
    long start = unpackWords.start();
    int end = vector.unpackWords(bytes, bit, layouts, values, count);
    for (int idle = unpackWords.stop(start); idle > 0; idle--) {
      vector.unpackWords(bytes, bit, layouts, values, 0);
    }
    return end;
  }

  @Override
  public void unaryEnds(byte[] bytes, int bit, int base, int[] ends, int count) {
    if (unaryEnds.isScalarTurn()) {
      scalar.unaryEnds(bytes, bit, base, ends, count);
    } else {
      long start = unaryEnds.start();
      vector.unaryEnds(bytes, bit, base, ends, count);
      for (int idle = unaryEnds.stop(start); idle > 0; idle--) {
        vector.unaryEnds(bytes, bit, base, ends, 0);
      }
    }
  }

  @Override
  public void riceValues(byte[] bytes, int bit, int k, int[] values, int count) {
    if (riceValues.isScalarTurn()) {
      scalar.riceValues(bytes, bit, k, values, count);
    } else {
      long start = riceValues.start();
      vector.riceValues(bytes, bit, k, values, count);
      for (int idle = riceValues.stop(start); idle > 0; idle--) {
        vector.riceValues(bytes, bit, k, values, 0);
      }
    }
  }

  @Override
  public int riceSums(byte[] bytes, int bit, int k, int base, int[] sums, int count) {
    if (riceSums.isScalarTurn()) {
      return scalar.riceSums(bytes, bit, k, base, sums, count);
    }
    long start = riceSums.start();
    int end = vector.riceSums(bytes, bit, k, base, sums, count);
    for (int idle = riceSums.stop(start); idle > 0; idle--) {
      vector.riceSums(bytes, bit, k, base, sums, 0);
    }
    return end;
  }

  @Override
  public void gammaValues(byte[] bytes, int bit, int k, int[] values, int count) {
    if (gammaValues.isScalarTurn()) {
      scalar.gammaValues(bytes, bit, k, values, count);
    } else {
      long start = gammaValues.start();
      vector.gammaValues(bytes, bit, k, values, count);
      for (int idle = gammaValues.stop(start); idle > 0; idle--) {
        vector.gammaValues(bytes, bit, k, values, 0);
      }
    }
  }

  @Override
  public void runningSums(int base, int[] values, int count) {
    if (runningSums.isScalarTurn()) {
      scalar.runningSums(base, values, count);
    } else {
      long start = runningSums.start();
      vector.runningSums(base, values, count);
      for (int idle = runningSums.stop(start); idle > 0; idle--) {
        vector.runningSums(base, values, 0);
      }
    }
  }

  // The search is too short to bear the choice.

  @Override
  public int firstAtLeast(int[] values, int from, int target) {
    return vector.firstAtLeast(values, from, target);
  }

  @Override
  public String toString() {
    return "vector";
  }
}
