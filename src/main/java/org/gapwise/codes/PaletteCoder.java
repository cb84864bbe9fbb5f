package org.gapwise.codes;

import org.gapwise.bits.BitWriter;
import org.jspecify.annotations.Nullable;

/**
 * Picks {@link Coders#SMALLEST}, or a palette where that is shorter still.
 *
 * @param buffers null in a coder that threads may share
 */
record PaletteCoder(@Nullable Ranking buffers) implements Coder {
  @Override
  public Coder forOneThread() {
    return new PaletteCoder(new Ranking());
  }

  @Override
  public Run choose(int[] values, int count) {
    Run plain = Coders.SMALLEST.choose(values, count);
    return mayLose(plain, values, count)
        ? plain.orShorter(Run.measure(Codes.PALETTE, values, count))
        : plain;
  }

  @Override
  public IntCode write(int[] values, int count, BitWriter out) {
    if (count == 0) {
      return Codes.BINARY;
    }
    Run plain = Coders.SMALLEST.choose(values, count);
    if (mayLose(plain, values, count)) {
      // Ranking is the costly part, and this way it is done once.
      Ranking ranking = buffers == null ? new Ranking() : buffers;
      int size = ranking.rank(values, count);
      Run ranks = Coders.SMALLEST.choose(ranking.ranks(), count);
      Run palette = Run.of(Codes.PALETTE, 0, Palette.entryBits(ranking, size) + ranks.bits());
      if (palette.bits() < plain.bits()) {
        palette.writeHeader(out);
        Palette.writeEntries(ranking, size, out);
        ranks.write(ranking.ranks(), count, out);
        return Codes.PALETTE;
      }
    }
    plain.write(values, count, out);
    return plain.code();
  }

  /** A palette of two values or more takes about a bit for each. */
  private static boolean mayLose(Run plain, int[] values, int count) {
    return plain.bits() > count && Palette.isPromising(values, count);
  }
}
