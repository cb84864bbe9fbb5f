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
    return mayWin(values, count)
        ? orShorter(Run.measure(Codes.PALETTE, values, count), values, count)
        : Coders.SMALLEST.choose(values, count);
  }

  @Override
  public IntCode write(int[] values, int count, BitWriter out) {
    if (count == 0 || !mayWin(values, count)) {
      return Coders.SMALLEST.write(values, count, out);
    }
    // Ranking is the costly part, and this way it is done once.
    Ranking ranking = buffers == null ? new Ranking() : buffers;
    int size = ranking.rank(values, count);
    Run ranks = Coders.SMALLEST.choose(ranking.ranks(), count);
    Run palette = Run.of(Codes.PALETTE, 0, Palette.entryBits(ranking, size) + ranks.bits());
    Run best = orShorter(palette, values, count);
    if (best.equals(palette)) {
      palette.writeHeader(out);
      Palette.writeEntries(ranking, size, out);
      ranks.write(ranking.ranks(), count, out);
    } else {
      best.write(values, count, out);
    }
    return best.code();
  }

  private static boolean mayWin(int[] values, int count) {
    return !Patched.areEqual(values, count) && Palette.isPromising(values, count);
  }

  /** Only a patched run can take fewer bits than the values' widths, so few others are measured. */
  private static Run orShorter(Run palette, int[] values, int count) {
    boolean wins =
        palette.bits() < ExpGolomb.widths(values, count)
            && !Patched.isPromising(values, count, palette.bits());
    return wins ? palette : Coders.SMALLEST.choose(values, count).orShorter(palette);
  }
}
