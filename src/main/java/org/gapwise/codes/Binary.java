package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;

/** Fixed-width binary. The parameter is the width, so a run of zeros takes no bits. */
final class Binary implements IntCode {
  @Override
  public String name() {
    return "binary";
  }

  @Override
  public int parameter(int[] values, int count) {
    int union = 0;
    for (int i = 0; i < count; i++) {
      union |= values[i];
    }
    return Words.width(union);
  }

  @Override
  public long bits(int[] values, int count, int width) {
    return (long) count * width;
  }

  @Override
  public long mostBits(int width, int count, long sum) {
    return (long) count * width;
  }

  @Override
  public void write(int[] values, int count, int width, BitWriter out) {
    out.writeLows(values, count, width);
  }

  @Override
  public void read(BitReader in, int width, int[] values, int count) {
    readPart(in, width, count, 0, values, count);
  }

  @Override
  public void readSums(BitReader in, int width, int base, int[] sums, int count) {
    if (width > 0) {
      IntCode.super.readSums(in, width, base, sums, count);
      return;
    }
    for (int i = 0; i <= count; i++) {
      sums[i] = base + i;
    }
  }

  @Override
  public boolean readPart(BitReader in, int width, int count, int from, int[] values, int length) {
    Kernels.BEST.unpack(in.bytes(), in.position() + from * width, width, values, length);
    in.skip(count * width);
    return true;
  }
}
