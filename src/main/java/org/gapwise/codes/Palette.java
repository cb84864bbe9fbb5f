package org.gapwise.codes;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * A run's distinct values, commonest first, then each value's rank among them as a run of its own.
 * It suits positions in text made from templates, such as logs.
 */
final class Palette implements IntCode {
  private static final int WIDTH_BITS = 5;

  /** With more distinct values than this, a palette does not pay for itself. */
  private static final int USEFUL_SIZE = 40;

  /** Returns whether few enough values are distinct for a palette to be worth measuring. */
  static boolean isPromising(int[] values, int count) {
    // Counting distinct hashes is cheap, and can only count too few.
    int limit = Math.min(USEFUL_SIZE, count / 3);
    long low = 0;
    long high = 0;
    for (int i = 0; i < count; i++) {
      long upper = (values[i] >>> 6) & 1L;
      low |= (upper ^ 1) << values[i];
      high |= upper << values[i];
    }
    return Long.bitCount(low) + Long.bitCount(high) <= limit;
  }

  @Override
  public String name() {
    return "palette";
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    int[] ranks = new int[count];
    int[] entries = rank(values, count, ranks);
    return BitWriter.gammaBits(entries.length - 1)
        + WIDTH_BITS
        + (long) entries.length * Codes.BINARY.parameter(entries, entries.length)
        + Coder.SMALLEST.choose(ranks, count).bits();
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    int[] ranks = new int[count];
    int[] entries = rank(values, count, ranks);
    int width = Codes.BINARY.parameter(entries, entries.length);
    out.writeGamma(entries.length - 1);
    out.write(width, WIDTH_BITS);
    Codes.BINARY.write(entries, entries.length, width, out);
    Coder.SMALLEST.write(ranks, count, out);
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    readPart(in, parameter, count, 0, values, count);
  }

  @Override
  public boolean readPart(
      BitReader in, int parameter, int count, int from, int[] values, int length) {
    int size = (int) in.readGamma() + 1;
    int width = (int) in.read(WIDTH_BITS);
    int entries = in.position();
    in.skip(size * width);
    IntCode rankCode = Run.readCode(in);
    int rankParameter = Run.readParameter(in);
    if (rankCode instanceof Palette) {
      throw new IllegalStateException("damaged data: a palette within a palette");
    } else if (length == count) {
      rankCode.read(in, rankParameter, values, count);
    } else if (!rankCode.readPart(in, rankParameter, count, from, values, length)) {
      return false;
    }
    if (size * width < Words.WINDOW_BITS) {
      // Most palettes fit in a register.
      long all = in.get(entries, size * width);
      int mask = (int) Words.mask(width);
      for (int i = 0; i < length; i++) {
        values[i] = (int) (all >>> (values[i] * width)) & mask;
      }
    } else {
      for (int i = 0; i < length; i++) {
        values[i] = (int) in.get(entries + values[i] * width, width);
      }
    }
    return true;
  }

  /** Returns the distinct values by falling count, then rising value, and fills in their ranks. */
  private static int[] rank(int[] values, int count, int[] ranks) {
    int slotBits = Words.width(count) + 1;
    int[] keys = new int[1 << slotBits];
    int[] counts = new int[1 << slotBits];
    int[] slots = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int slot = slotOf(values[i], keys, counts, slotBits);
      if (counts[slot]++ == 0) {
        keys[slot] = values[i];
        slots[size++] = slot;
      }
      ranks[i] = slot;
    }
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      order[i] = (long) -counts[slots[i]] << Integer.SIZE | keys[slots[i]];
    }
    Arrays.sort(order);
    int[] entries = new int[size];
    for (int rank = 0; rank < size; rank++) {
      entries[rank] = (int) order[rank];
      counts[slotOf(entries[rank], keys, counts, slotBits)] = rank + 1;
    }
    for (int i = 0; i < count; i++) {
      ranks[i] = counts[ranks[i]] - 1;
    }
    return entries;
  }

  /** Probes a hash table in which a count of zero marks a free slot. */
  private static int slotOf(int value, int[] keys, int[] counts, int slotBits) {
    int slot = (value * 0x9E3779B9) >>> -slotBits;
    while (counts[slot] != 0 && keys[slot] != value) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
