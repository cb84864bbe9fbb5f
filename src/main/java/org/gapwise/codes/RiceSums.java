package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.Words;

/**
 * Gives the running sums of a Rice run at a few rising indexes, by counting bits. It decodes no
 * value, so it is far quicker than {@link IntCode#readSums} for a caller that wants few of them.
 */
public final class RiceSums {
  private static final int MAX_K = 4;

  /** The bits that are counted at a time, of which whole low parts are taken. */
  private static final int STRETCH = 56;

  /** For each {@code k}, the lowest bit of each low part in a stretch. */
  private static final long[] LOWEST_BITS = new long[MAX_K + 1];

  static {
    for (int k = 1; k <= MAX_K; k++) {
      LOWEST_BITS[k] = Words.mask(STRETCH / k * k) / Words.mask(k);
    }
  }

  private final BitReader in;
  private int k;
  private int count;
  private int highsStart;
  private int lowsStart;

  // The values passed, where their unary parts end, and the sum of their low parts.
  private int index;
  private int highsEnd;
  private int lows;

  /** Creates a cursor for runs that {@code in} will hold. No method here moves {@code in}. */
  public RiceSums(BitReader in) {
    this.in = in;
  }

  /** Starts on the run of {@code count} values that is next. Returns false if it does not suit. */
  public boolean start(int count) {
    int start = in.position();
    boolean isRice = Run.readCode(in).equals(Codes.RICE);
    k = Run.readParameter(in);
    highsStart = in.position();
    in.seek(start);
    if (!isRice || k < 0 || k > MAX_K) {
      return false;
    }
    this.count = count;
    lowsStart = Words.unaryEnd(in.bytes(), highsStart, count);
    index = 0;
    highsEnd = highsStart;
    lows = 0;
    return true;
  }

  /** Moves forward to the value at {@code target}, and returns it plus one. */
  public int moveTo(int target) {
    highsEnd = Words.unaryEnd(in.bytes(), highsEnd, target - index);
    lows += sumOfLows(index, target);
    index = target;
    return ((Words.unaryAt(in.bytes(), highsEnd) << k) | (int) in.get(lowsStart + index * k, k))
        + 1;
  }

  /** Returns the sum of the values before the current one, with one added for each. */
  public int sumBefore() {
    return ((highsEnd - highsStart - index) << k) + lows + index;
  }

  /** Returns the sum of all the values, with one added for each. */
  public int total() {
    return ((lowsStart - highsStart - count) << k) + lows + sumOfLows(index, count) + count;
  }

  private int sumOfLows(int from, int to) {
    // Each bit of a low part is counted for all parts at once; those from k up are masked out.
    long ones = LOWEST_BITS[k];
    long twos = k > 1 ? ones << 1 : 0;
    long fours = k > 2 ? ones << 2 : 0;
    long eights = k > 3 ? ones << 3 : 0;
    int step = Long.bitCount(ones) * k;
    int sum = 0;
    for (int at = lowsStart + from * k, end = lowsStart + to * k; at < end; at += step) {
      long parts = in.get(at, Math.min(step, end - at));
      sum += Long.bitCount(parts & ones) + 2 * Long.bitCount(parts & twos);
      sum += 4 * Long.bitCount(parts & fours) + 8 * Long.bitCount(parts & eights);
    }
    return sum;
  }
}
