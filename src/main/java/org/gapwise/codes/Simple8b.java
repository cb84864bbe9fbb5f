package org.gapwise.codes;

/**
 * Anh and Moffat's Simple-8b: 64-bit words, with two selectors for long runs of zeros. Every int
 * fits a slot, so the escape word is never written.
 */
final class Simple8b extends WordCode {
  private static final int[][] LAYOUTS = {
    {240, 0}, {120, 0}, {60, 1}, {30, 2}, {20, 3}, {15, 4}, {12, 5}, {10, 6}, {8, 7}, {7, 8},
    {6, 10}, {5, 12}, {4, 15}, {3, 20}, {2, 30}, {1, 60}
  };

  Simple8b() {
    super(Long.SIZE, -1L, LAYOUTS);
  }

  @Override
  public String name() {
    return "simple8b";
  }
}
