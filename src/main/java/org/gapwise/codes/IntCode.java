package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;

/**
 * A way to write a run of one or more integers from 0 to {@link Integer#MAX_VALUE}.
 *
 * <p>Textbooks count from 1, so the value {@code v} here is their {@code v + 1}: a gap or a
 * frequency is stored less one. A code has no state, and neither stores its parameter nor the
 * number of values. To add one, implement this interface and register it in {@link Codes}.
 */
public interface IntCode {
  /** Returns the name that statistics show. */
  String name();

  /** Returns the parameter that suits these values, or 0 if the code has none. */
  default int parameter(int[] values, int count) {
    return 0;
  }

  /** Returns the parameter that suits geometrically distributed values of this mean. */
  default int parameterForMean(double mean) {
    return 0;
  }

  /** Returns exactly how many bits {@link #write} writes. */
  long bits(int[] values, int count, int parameter);

  /** Returns the most bits that values of this sum can take, if that is known without them. */
  default long mostBits(int parameter, int count, long sum) {
    return Long.MAX_VALUE;
  }

  /** Writes the first {@code count} values, and leaves them unchanged. */
  void write(int[] values, int count, int parameter, BitWriter out);

  /** Reads {@code count} values into a buffer from {@link Kernels#newBuffer}. */
  void read(BitReader in, int parameter, int[] values, int count);

  /** Reads {@code count} values and leaves their {@link Kernels#runningSums} from {@code base}. */
  default void readSums(BitReader in, int parameter, int base, int[] sums, int count) {
    read(in, parameter, sums, count);
    Kernels.BEST.runningSums(base, sums, count);
  }

  /**
   * Reads just {@code length} of {@code count} values, from the one at {@code from} on, to the
   * start of a buffer. It moves past them all.
   *
   * @return false if this code cannot find a value without decoding the others
   */
  default boolean readPart(
      BitReader in, int parameter, int count, int from, int[] values, int length) {
    return false;
  }
}
