package org.gapwise.codes;

import java.util.stream.IntStream;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.WordLayouts;
import org.gapwise.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * The Simple family: words of a 4-bit selector above slots that are filled from the top. Each word
 * takes the first layout that holds the next values, and the last word may have empty slots. A
 * value that no layout holds follows an escape word, in 32 bits.
 */
abstract class WordCode implements IntCode {
  private static final int SELECTOR_BITS = 4;

  private final int wordBits;
  private final long escape;

  /** Where each slot lies, by selector. */
  private final int[][] shifts;

  /** The largest value of each slot, by selector. */
  private final int[][] masks;

  /** The same for a kernel, if words have 32 bits. */
  private final @Nullable WordLayouts tables;

  /**
   * Creates a code with words of 32 or 64 bits.
   *
   * @param escape a word that never holds more than one value
   * @param layouts for each selector, pairs of a number of slots and their width
   */
  WordCode(int wordBits, long escape, int[][] layouts) {
    this.wordBits = wordBits;
    this.escape = escape;
    shifts = new int[layouts.length][];
    masks = new int[layouts.length][];
    for (int selector = 0; selector < layouts.length; selector++) {
      int[] widths = slotWidths(layouts[selector]);
      shifts[selector] = new int[widths.length];
      masks[selector] = new int[widths.length];
      for (int slot = 0, shift = wordBits - SELECTOR_BITS; slot < widths.length; slot++) {
        shift -= widths[slot];
        shifts[selector][slot] = shift;
        masks[selector][slot] = (int) Words.mask(Math.min(31, widths[slot]));
      }
    }
    tables = wordBits == Integer.SIZE ? new WordLayouts((int) escape, shifts, masks) : null;
  }

  @Override
  public final long bits(int[] values, int count, int parameter) {
    long bits = 0;
    for (int i = 0; i < count; ) {
      long word = nextWord(values, i, count);
      bits += word == escape ? wordBits + Integer.SIZE : wordBits;
      i += slots(word);
    }
    return bits;
  }

  @Override
  public final void write(int[] values, int count, int parameter, BitWriter out) {
    for (int i = 0; i < count; ) {
      long word = nextWord(values, i, count);
      for (int shift = 0; shift < wordBits; shift += Integer.SIZE) {
        out.write((word >>> shift) & Words.mask(Integer.SIZE), Integer.SIZE);
      }
      if (word == escape) {
        out.write(values[i], Integer.SIZE);
      }
      i += slots(word);
    }
  }

  @Override
  public final void read(BitReader in, int parameter, int[] values, int count) {
    if (tables != null) {
      in.seek(Kernels.BEST.unpackWords(in.bytes(), in.position(), tables, values, count));
      return;
    }
    // Every int fits a slot of a long word, so there is no escape.
    for (int i = 0; i < count; ) {
      long word = in.read(Integer.SIZE) | in.read(Integer.SIZE) << Integer.SIZE;
      int[] shift = shifts[selector(word)];
      int[] mask = masks[selector(word)];
      int slots = Math.min(shift.length, count - i);
      for (int slot = 0; slot < slots; slot++) {
        values[i + slot] = (int) (word >>> shift[slot]) & mask[slot];
      }
      i += slots;
    }
  }

  private long nextWord(int[] values, int from, int count) {
    for (int selector = 0; selector < masks.length; selector++) {
      int[] mask = masks[selector];
      int wanted = Math.min(mask.length, count - from);
      long word = (long) selector << (wordBits - SELECTOR_BITS);
      int slot = 0;
      for (; slot < wanted && values[from + slot] <= mask[slot]; slot++) {
        word |= (long) values[from + slot] << shifts[selector][slot];
      }
      if (slot == wanted) {
        return word;
      }
    }
    return escape;
  }

  private int selector(long word) {
    return (int) (word >>> (wordBits - SELECTOR_BITS));
  }

  private int slots(long word) {
    return word == escape ? 1 : masks[selector(word)].length;
  }

  private static int[] slotWidths(int[] layout) {
    return IntStream.range(0, layout.length / 2)
        .flatMap(pair -> IntStream.range(0, layout[2 * pair]).map(slot -> layout[2 * pair + 1]))
        .toArray();
  }
}
