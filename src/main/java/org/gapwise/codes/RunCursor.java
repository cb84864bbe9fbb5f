package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.Words;

/**
 * Gives the values of a Rice or Exp-Golomb run one at a time, and passes over others by counting
 * bits. A value costs more than in {@link IntCode#read}, but only the wanted ones are decoded.
 */
public final class RunCursor {
  private static final byte[] NOTHING = {};

  private byte[] bytes = NOTHING;
  private int k;

  /** All ones if each zero of a unary part adds a bit to the binary part, as in Exp-Golomb. */
  private int widening;

  // Where the next value's two parts start.
  private int unary;
  private int binary;

  /** The bits from {@link #wordStart} on, without the ones before {@link #unary}. */
  private long word;

  private int wordStart;

  /** Starts on the run of {@code count} values that is next. Returns false if it does not suit. */
  public boolean start(BitReader in, int count) {
    int start = in.position();
    IntCode code = Run.readCode(in);
    k = Run.readParameter(in);
    unary = in.position();
    in.seek(start);
    if (!(code instanceof Rice || code instanceof ExpGolomb)) {
      return false;
    }
    bytes = in.bytes();
    widening = code instanceof Rice ? 0 : -1;
    binary = Words.unaryEnd(bytes, unary, count);
    loadWord();
    return true;
  }

  /** Passes over {@code count} values. */
  public void skip(int count) {
    if (count != 0) {
      int end = Words.unaryEnd(bytes, unary, count);
      binary += count * k + ((end - unary - count) & widening);
      unary = end;
      loadWord();
    }
  }

  private void loadWord() {
    wordStart = unary & -Byte.SIZE;
    word = Words.get(bytes, unary >>> 3) & (-1L << (unary & 7));
  }

  /** Returns the next value. */
  public int next() {
    long ones = word;
    while (ones == 0) {
      wordStart += Long.SIZE;
      ones = Words.get(bytes, wordStart >>> 3);
    }
    word = ones & (ones - 1);
    int last = wordStart + Long.numberOfTrailingZeros(ones);
    int zeros = last - unary;
    unary = last + 1;
    int extra = zeros & widening;
    int mask = ~(-1 << (k + extra));
    int low = (int) Words.window(bytes, binary) & mask;
    binary += k + extra;
    return low + ((zeros - extra - 1) << k) + mask + 1;
  }
}
