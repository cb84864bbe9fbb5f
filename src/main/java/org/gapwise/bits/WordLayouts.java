package org.gapwise.bits;

/** The ways in which a 32-bit word holds values below its selector, as tables for a kernel. */
public final class WordLayouts {
  /** The selector is the word shifted right by this. */
  static final int SELECTOR_SHIFT = 28;

  /** The entries of each selector in {@link #shifts} and {@link #masks}. */
  static final int ROW = 32;

  private static final int SELECTORS = 16;

  /** The word that says that the next word is one whole value. */
  final int escape;

  final int[] slots = new int[SELECTORS];
  final int[] shifts = new int[SELECTORS * ROW];
  final int[] masks = new int[SELECTORS * ROW];

  /** Takes the place and the largest value of each slot, by selector. */
  public WordLayouts(int escape, int[][] slotShifts, int[][] slotMasks) {
    this.escape = escape;
    for (int selector = 0; selector < slotShifts.length; selector++) {
      slots[selector] = slotShifts[selector].length;
      System.arraycopy(slotShifts[selector], 0, shifts, selector * ROW, slots[selector]);
      System.arraycopy(slotMasks[selector], 0, masks, selector * ROW, slots[selector]);
    }
  }
}
