package org.gapwise.codes;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;

/**
 * Patched frame of reference: each value less the least, in as many bits as the parameter says,
 * then the high bits of the few that do not fit. It suits values that lie close together, however
 * far from zero: equal ones take no bits each.
 */
final class Patched implements IntCode {
  /** What the id, the least value and the count of patches take at the very least. */
  private static final int HEADER_BITS = 12;

  private static final int SAMPLE = 16;

  /**
   * Returns false if this code cannot take fewer than {@code bits}, or only with many patches. That
   * is far quicker than measuring it.
   */
  static boolean isPromising(int[] values, int count, long bits) {
    long width = (bits - HEADER_BITS) / count;
    if (bits <= HEADER_BITS || width >= Integer.SIZE) {
      return bits > HEADER_BITS;
    }
    // The least of a few values is no less than that of all, so it can only count too few patches.
    int least = least(values, Math.min(count, SAMPLE));
    // No greater width can win, and any lesser one needs the patches of the next below.
    int greatest = (int) Words.mask((int) width);
    int patches = 0;
    int patchesBelow = 0;
    for (int i = 0; i < count; i++) {
      patches += (greatest - Math.max(0, values[i] - least)) >>> 31;
      patchesBelow += (greatest / 2 - Math.max(0, values[i] - least)) >>> 31;
    }
    return patchesBelow <= count / 32
        || (patches <= count / 32 && count * width + patches * (indexWidth(count) + 1L) < bits);
  }

  @Override
  public String name() {
    return "patched";
  }

  @Override
  public int parameter(int[] values, int count) {
    return measure(values, count).parameter();
  }

  /** Returns whether one or more values are all the same. */
  static boolean areEqual(int[] values, int count) {
    return Arrays.equals(values, 0, count - 1, values, 1, count);
  }

  /** Returns the run of values that all equal this one. */
  static Run ofEqual(int value) {
    return Run.of(Codes.PATCHED, 0, BitWriter.gammaBits(value) + bodyBits(0, 0, 0, 0));
  }

  /** Returns the shortest run, in fewer passes than {@link Run#measure} would take. */
  static Run measure(int[] values, int count) {
    int least = least(values, count);
    int[] ofWidth = new int[Integer.SIZE];
    for (int i = 0; i < count; i++) {
      ofWidth[Words.width(values[i] - least)]++;
    }
    int widest = ofWidth.length - 1;
    while (ofWidth[widest] == 0) {
      widest--;
    }
    int best = widest;
    long bestBits = bodyBits(count, widest, 0, 0);
    for (int width = widest - 1, patches = 0; width >= 0; width--) {
      patches += ofWidth[width + 1];
      long bits = bodyBits(count, width, patches, widest - width);
      if (bits < bestBits) {
        best = width;
        bestBits = bits;
      }
    }
    return Run.of(Codes.PATCHED, best, BitWriter.gammaBits(least) + bestBits);
  }

  @Override
  public long bits(int[] values, int count, int width) {
    int least = least(values, count);
    return BitWriter.gammaBits(least)
        + bodyBits(
            count,
            width,
            patches(values, count, least, width),
            highWidth(values, count, least, width));
  }

  private static long bodyBits(int count, int width, int patches, int highWidth) {
    long bits = (long) count * width + BitWriter.gammaBits(patches);
    return patches == 0
        ? bits
        : bits + BitWriter.gammaBits(highWidth) + (long) patches * (indexWidth(count) + highWidth);
  }

  @Override
  public void write(int[] values, int count, int width, BitWriter out) {
    int least = least(values, count);
    out.writeGamma(least);
    for (int i = 0; width > 0 && i < count; i++) {
      out.write((values[i] - least) & Words.mask(width), width);
    }
    int patches = patches(values, count, least, width);
    out.writeGamma(patches);
    if (patches == 0) {
      return;
    }
    int highWidth = highWidth(values, count, least, width);
    out.writeGamma(highWidth);
    for (int i = 0; i < count; i++) {
      int high = (values[i] - least) >>> width;
      if (high != 0) {
        out.write(i, indexWidth(count));
        out.write(high, highWidth);
      }
    }
  }

  @Override
  public void read(BitReader in, int width, int[] values, int count) {
    readPart(in, width, count, 0, values, count);
  }

  @Override
  public boolean readPart(BitReader in, int width, int count, int from, int[] values, int length) {
    int least = (int) in.readGamma();
    Kernels.BEST.unpack(in.bytes(), in.position() + from * width, width, values, length);
    in.skip(count * width);
    for (int i = 0; i < length; i++) {
      values[i] += least;
    }
    long patches = Math.min(in.readGamma(), count);
    int highWidth = patches == 0 ? 0 : (int) in.readGamma();
    for (; patches > 0; patches--) {
      int index = (int) in.read(indexWidth(count)) - from;
      int high = (int) in.read(highWidth);
      if (index >= 0 && index < length) {
        values[index] += high << width;
      }
    }
    return true;
  }

  private static int indexWidth(int count) {
    return Words.width(count - 1);
  }

  private static int least(int[] values, int count) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, values[i]);
    }
    return least;
  }

  private static int patches(int[] values, int count, int least, int width) {
    int patches = 0;
    for (int i = 0; i < count; i++) {
      patches += -((values[i] - least) >>> width) >>> 31;
    }
    return patches;
  }

  private static int highWidth(int[] values, int count, int least, int width) {
    int union = 0;
    for (int i = 0; i < count; i++) {
      union |= values[i] - least;
    }
    return Words.width(union >>> width);
  }
}
