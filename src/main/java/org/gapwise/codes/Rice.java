package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;

/**
 * The Rice code with divisor 2^k, in split streams: every {@code value >> k} in unary, then every
 * value's {@code k} low bits. That is the textbook's length, in an order that decodes in bulk.
 */
final class Rice implements IntCode {
  @Override
  public String name() {
    return "rice";
  }

  @Override
  public int parameter(int[] values, int count) {
    return Shifts.descend(this, values, count, Words.width(sum(values, count) / count) - 1);
  }

  static long sum(int[] values, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }

  @Override
  public int parameterForMean(double mean) {
    // The power of two nearest, by ratio, to Golomb's divisor 0.69 * (mean + 1).
    return Math.min(30, Math.max(0, Math.getExponent(0.69 * (mean + 1) * Math.sqrt(2))));
  }

  @Override
  public long bits(int[] values, int count, int k) {
    long zeros = 0;
    for (int i = 0; i < count; i++) {
      zeros += values[i] >>> k;
    }
    return zeros + count * (k + 1L);
  }

  @Override
  public long mostBits(int k, int count, long sum) {
    return (sum >>> k) + count * (k + 1L);
  }

  @Override
  public void write(int[] values, int count, int k, BitWriter out) {
    out.writeUnaries(values, count, k);
    out.writeLows(values, count, k);
  }

  @Override
  public void read(BitReader in, int k, int[] values, int count) {
    Kernels.BEST.unaryEnds(in.bytes(), in.position(), 0, values, count);
    in.skip(values[count]);
    Kernels.BEST.riceValues(in.bytes(), in.position(), k, values, count);
    in.skip(count * k);
  }

  @Override
  public boolean readPart(BitReader in, int k, int count, int from, int[] values, int length) {
    int lows = Words.unaryEnd(in.bytes(), in.position(), count);
    Kernels.BEST.unaryEnds(
        in.bytes(), Words.unaryEnd(in.bytes(), in.position(), from), 0, values, length);
    Kernels.BEST.riceValues(in.bytes(), lows + from * k, k, values, length);
    in.seek(lows + count * k);
    return true;
  }

  @Override
  public void readSums(BitReader in, int k, int base, int[] sums, int count) {
    if (k == 0) {
      Unary.readEnds(in, base, sums, count);
    } else {
      in.seek(Kernels.BEST.riceSums(in.bytes(), in.position(), k, base, sums, count));
    }
  }
}
