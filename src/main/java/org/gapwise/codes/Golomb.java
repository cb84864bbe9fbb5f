package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * Golomb's code, in split streams: every quotient in unary, then every remainder in truncated
 * binary. The parameter is the divisor less one, which is the largest remainder.
 */
final class Golomb implements IntCode {
  private static final int MAX_PARAMETER = Integer.MAX_VALUE - 1;

  @Override
  public String name() {
    return "golomb";
  }

  /**
   * Starts from the best power of two, so the result is never longer than Rice's, and refines it in
   * halving steps. The length is jagged in the divisor, so this may miss the optimum by a few bits.
   */
  @Override
  public int parameter(int[] values, int count) {
    int best = (1 << Codes.RICE.parameter(values, count)) - 1;
    long bestBits = bits(values, count, best);
    int finestStep = Math.max(1, best >>> 6);
    for (int step = (best + 1) >>> 1; step >= finestStep; step >>>= 1) {
      int center = best;
      for (int sign = -1; sign <= 1; sign += 2) {
        int candidate = Math.max(0, center + sign * step);
        long bits = bits(values, count, candidate);
        if (bits < bestBits) {
          best = candidate;
          bestBits = bits;
        }
      }
    }
    return best;
  }

  @Override
  public int parameterForMean(double mean) {
    // The Bernoulli model: a divisor of 0.69 / p, where 1 / p is the mean gap.
    return (int) Math.max(0, Math.min(MAX_PARAMETER, Math.round(0.69 * (mean + 1)) - 1));
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    int divisor = parameter + 1;
    int shortOnes = shortRemainders(parameter);
    long bits = count * (Words.width(parameter) + 1L);
    for (int i = 0; i < count; i++) {
      bits += values[i] / divisor - (values[i] % divisor < shortOnes ? 1 : 0);
    }
    return bits;
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    int divisor = parameter + 1;
    for (int i = 0; i < count; i++) {
      out.writeUnary(values[i] / divisor);
    }
    int width = Words.width(parameter);
    int shortOnes = shortRemainders(parameter);
    for (int i = 0; width > 0 && i < count; i++) {
      int remainder = values[i] % divisor;
      if (remainder < shortOnes) {
        out.write(remainder, width - 1);
      } else {
        // The lowest bit goes last, because the others tell the reader that there is one.
        out.write((remainder + shortOnes) >>> 1, width - 1);
        out.write((remainder + shortOnes) & 1, 1);
      }
    }
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    Codes.UNARY.read(in, 0, values, count);
    int width = Words.width(parameter);
    int shortOnes = shortRemainders(parameter);
    for (int i = 0; width > 0 && i < count; i++) {
      long window = in.peek();
      int high = (int) (window & Words.mask(width - 1));
      int isLong = (shortOnes - 1 - high) >>> 31;
      int last = (int) (window >>> (width - 1)) & 1;
      values[i] = values[i] * (parameter + 1) + high + isLong * (high + last - shortOnes);
      in.skip(width - 1 + isLong);
    }
  }

  /** Returns how many of the smallest remainders take one bit less than the others. */
  private static int shortRemainders(int parameter) {
    return (int) Words.mask(Words.width(parameter)) - parameter;
  }
}
