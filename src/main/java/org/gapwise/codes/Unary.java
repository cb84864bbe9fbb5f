package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;

/**
 * Each value as that many zeros and a one. Document gaps in unary are a bitmap of the documents, so
 * the code is registered under both names; a reader searches a bitmap without decoding it.
 *
 * <p>Large values take as many bits as they are large. {@link Coder} never lets them.
 */
final class Unary implements IntCode {
  private final String name;

  Unary(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    return Codes.RICE.bits(values, count, 0);
  }

  @Override
  public long mostBits(int parameter, int count, long sum) {
    return sum + count;
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    Codes.RICE.write(values, count, 0, out);
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    Codes.RICE.read(in, 0, values, count);
  }

  @Override
  public void readSums(BitReader in, int parameter, int base, int[] sums, int count) {
    readEnds(in, base, sums, count);
  }

  /** The places where unary numbers end are their running sums. */
  static void readEnds(BitReader in, int base, int[] sums, int count) {
    Kernels.BEST.unaryEnds(in.bytes(), in.position(), base, sums, count);
    in.skip(sums[count] - base);
  }
}
