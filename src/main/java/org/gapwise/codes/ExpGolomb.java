package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;

/**
 * The gamma code of {@code (value >> k) + 1} followed by the {@code k} low bits, in split streams:
 * every length in unary, then every offset. It suits clustered values, whose outliers cost Rice
 * dearly.
 */
class ExpGolomb implements IntCode {
  @Override
  public String name() {
    return "exp-golomb";
  }

  @Override
  public int parameter(int[] values, int count) {
    return Shifts.descend(this, values, count, widths(values, count) / count);
  }

  /** Returns the sum of the values' widths. */
  static int widths(int[] values, int count) {
    int widths = 0;
    for (int i = 0; i < count; i++) {
      widths += Integer.SIZE - Integer.numberOfLeadingZeros(values[i]);
    }
    return widths;
  }

  @Override
  public final long bits(int[] values, int count, int k) {
    int offsetBits = 0;
    for (int i = 0; i < count; i++) {
      offsetBits += offsetWidth(values[i], k);
    }
    return bits(offsetBits, count, k);
  }

  /** Returns the length of values whose offsets take so many bits. */
  static long bits(int offsetBits, int count, int k) {
    return 2L * offsetBits + count * (1L - k);
  }

  @Override
  public final long mostBits(int k, int count, long sum) {
    // A length grows as the logarithm of its value, so equal values are the longest.
    return count * (2L * Words.width(sum / count + (1L << k)) + 1 - k);
  }

  @Override
  public final void write(int[] values, int count, int k, BitWriter out) {
    // Codewords are gathered in a local word, which is far quicker than a write for each.
    long word = 0;
    int used = 0;
    for (int i = 0; i < count; i++) {
      int zeros = offsetWidth(values[i], k) - k;
      if (used + zeros >= BitWriter.MAX_WIDTH) {
        out.write(word, used);
        word = 0;
        used = 0;
      }
      used += zeros;
      word |= 1L << used++;
    }
    for (int i = 0; i < count; i++) {
      int width = offsetWidth(values[i], k);
      if (used + width > BitWriter.MAX_WIDTH) {
        out.write(word, used);
        word = 0;
        used = 0;
      }
      word |= (values[i] + (1L << k) - (1L << width)) << used;
      used += width;
    }
    out.write(word, used);
  }

  @Override
  public final void read(BitReader in, int k, int[] values, int count) {
    Kernels.BEST.unaryEnds(in.bytes(), in.position(), 0, values, count);
    int lengthBits = values[count];
    in.skip(lengthBits);
    Kernels.BEST.gammaValues(in.bytes(), in.position(), k, values, count);
    in.skip(lengthBits + count * (k - 1));
  }

  @Override
  public final boolean readPart(
      BitReader in, int k, int count, int from, int[] values, int length) {
    int start = in.position();
    int lengths = Words.unaryEnd(in.bytes(), start, from);
    // An offset is k - 1 bits longer than its unary part.
    int offsets = Words.unaryEnd(in.bytes(), start, count);
    int skipped = lengths - start + from * (k - 1);
    Kernels.BEST.unaryEnds(in.bytes(), lengths, 0, values, length);
    Kernels.BEST.gammaValues(in.bytes(), offsets + skipped, k, values, length);
    in.seek(2 * offsets - start + count * (k - 1));
    return true;
  }

  /** The offset is {@code value + 2^k}, taken as unsigned, without its top bit. */
  static int offsetWidth(int value, int k) {
    return 31 - Integer.numberOfLeadingZeros(value + (1 << k));
  }
}
