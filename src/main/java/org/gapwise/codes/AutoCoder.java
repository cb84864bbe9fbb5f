package org.gapwise.codes;

import org.gapwise.bits.Words;

/**
 * Picks the shortest of Rice, Exp-Golomb, binary and patched, unless a code that is faster to read
 * costs little more. Whatever it picks is about as short as bit packing, or shorter.
 *
 * @param riceSpare the bits a value that Rice may take more than Exp-Golomb
 * @param bitmapSpare the bits a value that a bitmap may take more than any other; negative for none
 */
public record AutoCoder(double riceSpare, double bitmapSpare) implements Coder {
  /** The {@link #bitmapSpare} of a coder that writes no bitmaps. */
  public static final double NO_BITMAP = -1;

  /** So many equal values are shortest in a patched run, whatever its header takes. */
  private static final int MANY_EQUAL = 16;

  @Override
  public Run choose(int[] values, int count) {
    // Loops that each gather one figure are far faster than one loop that gathers them all.
    Run binary = Run.measure(Codes.BINARY, values, count);
    if (binary.parameter() == 0) {
      return binary;
    }
    if (count >= MANY_EQUAL && Patched.areEqual(values, count)) {
      return Patched.ofEqual(values[0]);
    }
    long sum = Rice.sum(values, count);
    int widths = ExpGolomb.widths(values, count);
    Run rice = rice(values, count, sum);
    // No Exp-Golomb codeword is shorter than its value's width and a bit.
    boolean riceWins = rice.bits() <= widths + (1 + riceSpare) * count;
    Run expGolomb = riceWins ? rice : expGolomb(values, count, widths);
    Run best =
        (rice.bits() <= expGolomb.bits() + riceSpare * count ? rice : expGolomb).orShorter(binary);
    if (Patched.isPromising(values, count, best.bits())) {
      best = best.orShorter(Patched.measure(values, count));
    }
    // Regular gaps pack into far fewer bits than a bitmap has.
    if (bitmapSpare >= 0 && sum < (long) binary.parameter() * count) {
      Run bitmap = Run.of(Codes.BITMAP, 0, sum + count);
      return bitmap.bits() <= best.bits() + bitmapSpare * count ? bitmap : best;
    }
    return best;
  }

  /** The best divisor is the power of two just below the mean, or half of that. */
  private static Run rice(int[] values, int count, long sum) {
    int k = Math.max(1, Math.min(Shifts.MAX, Words.width((sum + count / 2) / count) - 1));
    int zeros = 0;
    int halves = 0;
    for (int i = 0; i < count; i++) {
      zeros += values[i] >>> k;
      halves += values[i] >>> (k - 1);
    }
    return Run.of(Codes.RICE, k - 1, halves + (long) count * k)
        .orShorter(Run.of(Codes.RICE, k, zeros + count * (k + 1L)));
  }

  /** Measures three parameters near the mean width in one pass, and searches if none will do. */
  private static Run expGolomb(int[] values, int count, int widths) {
    int k = Math.max(1, Math.min(Shifts.MAX - 1, (widths - count / 4) / count));
    int below = 0;
    int middle = 0;
    int above = 0;
    for (int i = 0; i < count; i++) {
      below += ExpGolomb.offsetWidth(values[i], k - 1);
      middle += ExpGolomb.offsetWidth(values[i], k);
      above += ExpGolomb.offsetWidth(values[i], k + 1);
    }
    Run best =
        Run.of(Codes.EXP_GOLOMB, k, ExpGolomb.bits(middle, count, k))
            .orShorter(Run.of(Codes.EXP_GOLOMB, k - 1, ExpGolomb.bits(below, count, k - 1)))
            .orShorter(Run.of(Codes.EXP_GOLOMB, k + 1, ExpGolomb.bits(above, count, k + 1)));
    int step = best.parameter() - k;
    for (int next = best.parameter() + step;
        step != 0 && next >= 0 && next <= Shifts.MAX;
        next += step) {
      Run further = Run.measure(Codes.EXP_GOLOMB, next, values, count);
      if (further.bits() >= best.bits()) {
        break;
      }
      best = further;
    }
    return best;
  }
}
