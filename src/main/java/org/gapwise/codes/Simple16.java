package org.gapwise.codes;

/**
 * Zhang, Long and Suel's Simple-16: 32-bit words whose uneven slots use every selector and every
 * bit. With no selector to spare, the escape is the word that would hold 2^28 - 1.
 */
final class Simple16 extends WordCode {
  private static final int[][] LAYOUTS = {
    {28, 1},
    {7, 2, 14, 1},
    {7, 1, 7, 2, 7, 1},
    {14, 1, 7, 2},
    {14, 2},
    {1, 4, 8, 3},
    {1, 3, 4, 4, 3, 3},
    {7, 4},
    {4, 5, 2, 4},
    {2, 4, 4, 5},
    {3, 6, 2, 5},
    {2, 5, 3, 6},
    {4, 7},
    {1, 10, 2, 9},
    {2, 14},
    {1, 28}
  };

  Simple16() {
    super(Integer.SIZE, 0xFFFF_FFFFL, LAYOUTS);
  }

  @Override
  public String name() {
    return "simple16";
  }
}
