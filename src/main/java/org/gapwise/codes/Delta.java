package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/** Elias's delta code, in split streams: every length in gamma, then every offset. */
final class Delta implements IntCode {
  @Override
  public String name() {
    return "delta";
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      int width = offsetWidth(values[i]);
      bits += BitWriter.gammaBits(width) + width;
    }
    return bits;
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    int[] widths = new int[count];
    for (int i = 0; i < count; i++) {
      widths[i] = offsetWidth(values[i]);
    }
    Codes.GAMMA.write(widths, count, 0, out);
    for (int i = 0; i < count; i++) {
      out.write((values[i] + 1L) & Words.mask(widths[i]), widths[i]);
    }
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    Codes.GAMMA.read(in, 0, values, count);
    for (int i = 0; i < count; i++) {
      int width = values[i];
      values[i] = (int) (Words.mask(width) + in.read(width));
    }
  }

  /** The offset is {@code value + 1} without its top bit. */
  private static int offsetWidth(int value) {
    return Words.width(value + 1L) - 1;
  }
}
