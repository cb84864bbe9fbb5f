package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;

/**
 * Anh and Moffat's Simple-9: words of a 4-bit selector above 28 bits of equally wide values, filled
 * greedily from the top. The last word may have empty slots. A value of 2^28 or more takes the
 * spare selector 9 and a second word.
 */
final class Simple9 implements IntCode {
  private static final int DATA_BITS = 28;
  private static final int[] WIDTHS = {1, 2, 3, 4, 5, 7, 9, 14, 28};
  private static final int[] SLOTS = {28, 14, 9, 7, 5, 4, 3, 2, 1, 1};
  private static final int ESCAPE = 9;

  @Override
  public String name() {
    return "simple9";
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    long words = 0;
    for (int i = 0; i < count; ) {
      int selector = selector(values, i, count);
      words += selector == ESCAPE ? 2 : 1;
      i += SLOTS[selector];
    }
    return words * Integer.SIZE;
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    for (int i = 0; i < count; ) {
      int selector = selector(values, i, count);
      long word = (long) selector << DATA_BITS;
      if (selector == ESCAPE) {
        out.write(word, Integer.SIZE);
        word = values[i++];
      } else {
        int end = Math.min(count, i + SLOTS[selector]);
        for (int shift = DATA_BITS; i < end; i++) {
          shift -= WIDTHS[selector];
          word |= (long) values[i] << shift;
        }
      }
      out.write(word, Integer.SIZE);
    }
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    for (int i = 0; i < count; ) {
      int word = (int) in.read(Integer.SIZE);
      int selector = word >>> DATA_BITS;
      if (selector == ESCAPE) {
        values[i++] = (int) in.read(Integer.SIZE);
      } else {
        int width = WIDTHS[selector];
        for (int shift = DATA_BITS - width; shift >= 0; shift -= width) {
          values[i++] = (word >>> shift) & ((1 << width) - 1);
        }
      }
    }
  }

  /** Returns the first selector whose slots hold the values from {@code from} on. */
  private static int selector(int[] values, int from, int count) {
    int fitting = 0;
    for (int selector = 0; selector < ESCAPE; selector++) {
      int wanted = Math.min(SLOTS[selector], count - from);
      while (fitting < wanted && values[from + fitting] >>> WIDTHS[selector] == 0) {
        fitting++;
      }
      if (fitting >= wanted) {
        return selector;
      }
    }
    return ESCAPE;
  }
}
