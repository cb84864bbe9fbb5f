package org.gapwise.bits;

/**
 * The hot decoding loops. Every implementation gives the same results for the same bytes.
 *
 * <p>Kernels work in whole words or vectors and leave rubbish behind the values asked for. Their
 * bytes must come from a {@link BitReader}, and their int arrays from {@link #newBuffer}.
 */
public interface Kernels {
  /** The fastest kernels that this JVM and CPU run. */
  Kernels BEST = KernelSelector.select();

  /** Spare ints behind the values of a buffer: one for each bit of an int, and a few more. */
  int SLACK = 36;

  /** How many values of {@link Integer#MAX_VALUE} must end those given to {@link #firstAtLeast}. */
  int SENTINELS = 16;

  /** Returns an array that kernels can decode {@code count} values into. */
  static int[] newBuffer(int count) {
    return new int[count + SLACK];
  }

  /** Returns {@code buffer} if it has room for {@code count} values, or else a new one that has. */
  static int[] fit(int[] buffer, int count) {
    return buffer.length >= count + SLACK ? buffer : newBuffer(count + (count >>> 2));
  }

  /** Returns whether these are vector kernels, with which bulk decoding pays for fewer values. */
  boolean isVector();

  /** Reads {@code count} values of {@code width} bits, 31 at most, from {@code bit} on. */
  void unpack(byte[] bytes, int bit, int width, int[] values, int count);

  /** Reads {@code count} values from the words at {@code bit}, and returns where those end. */
  int unpackWords(byte[] bytes, int bit, WordLayouts layouts, int[] values, int count);

  /**
   * Reads {@code count} unary numbers from {@code bit} on. Sets {@code ends[0]} to {@code base},
   * and {@code ends[i]} to {@code base} plus the total length in bits of the first {@code i}.
   */
  void unaryEnds(byte[] bytes, int bit, int base, int[] ends, int count);

  /**
   * Turns {@link #unaryEnds} from base 0 into Rice-coded values, in place. Their low parts, of
   * {@code k} bits each, start at {@code bit}.
   */
  void riceValues(byte[] bytes, int bit, int k, int[] values, int count);

  /**
   * Reads the {@link #runningSums} of Rice-coded values whose unary parts start at {@code bit}, and
   * returns where their low parts end.
   */
  int riceSums(byte[] bytes, int bit, int k, int base, int[] sums, int count);

  /**
   * Turns {@link #unaryEnds} from base 0 into gamma-coded values, in place. Their offsets, each
   * {@code k} bits wider than its unary number, start at {@code bit}.
   */
  void gammaValues(byte[] bytes, int bit, int k, int[] values, int count);

  /**
   * Turns values into running sums, in place. Sets {@code values[0]} to {@code base}, and {@code
   * values[i]} to {@code base} plus {@code i} plus the first {@code i} values, up to {@code count}.
   */
  void runningSums(int base, int[] values, int count);

  /**
   * Returns the first index after {@code from} whose value is at least {@code target}. The values
   * rise, that at {@code from} is below the target, and {@link #SENTINELS} end them.
   */
  int firstAtLeast(int[] values, int from, int target);
}
