package org.gapwise.codes;

import org.gapwise.bits.Words;

/**
 * Picks the shortest of Rice, Exp-Golomb, binary and patched, unless a code that is faster to read
 * costs little more. Whatever it picks is about as short as bit packing, or shorter.
 *
 * @param riceSpare the bits a value that Rice may take more than Exp-Golomb
 * @param bitmapSpare the bits a value that a bitmap may take more than any other; negative for none
 * @param palette whether a palette is tried too
 */
public record AutoCoder(double riceSpare, double bitmapSpare, boolean palette) implements Coder {
  /** The {@link #bitmapSpare} of a coder that writes no bitmaps. */
  public static final double NO_BITMAP = -1;

  @Override
  public Run choose(int[] values, int count) {
    int least = Integer.MAX_VALUE;
    int union = 0;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, values[i]);
      union |= values[i];
    }
    Run binary = Run.measure(Codes.BINARY, Words.width(union), values, count);
    if (union == 0) {
      return binary;
    }
    Run best = riceOrExpGolomb(values, count).orShorter(binary);
    if (Patched.isPromising(values, count, least, best.bits())) {
      best = best.orShorter(Run.measure(Codes.PATCHED, values, count));
    }
    if (palette && Palette.isPromising(values, count)) {
      best = best.orShorter(Run.measure(Codes.PALETTE, values, count));
    }
    if (bitmapSpare >= 0) {
      Run bitmap = Run.measure(Codes.BITMAP, values, count);
      // Regular gaps pack into fewer bits than a bitmap has.
      if (bitmap.bits() <= Math.min(best.bits() + bitmapSpare * count, binary.bits() + count)) {
        return bitmap;
      }
    }
    return best;
  }

  private Run riceOrExpGolomb(int[] values, int count) {
    Run rice = Run.measure(Codes.RICE, values, count);
    Run expGolomb = Run.measure(Codes.EXP_GOLOMB, values, count);
    return rice.bits() <= expGolomb.bits() + riceSpare * count ? rice : expGolomb;
  }
}
