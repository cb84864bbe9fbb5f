package org.gapwise.codes;

/**
 * Anh and Moffat's Simple-9: 32-bit words of equally wide slots. A value of 2^28 or more escapes
 * through the spare selector 9.
 */
final class Simple9 extends WordCode {
  private static final int[][] LAYOUTS = {
    {28, 1}, {14, 2}, {9, 3}, {7, 4}, {5, 5}, {4, 7}, {3, 9}, {2, 14}, {1, 28}
  };

  Simple9() {
    super(Integer.SIZE, 0x9000_0000L, LAYOUTS);
  }

  @Override
  public String name() {
    return "simple9";
  }
}
