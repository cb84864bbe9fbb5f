package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * Groups of four values: a byte of four 2-bit lengths, the first highest, then each value in one to
 * four bytes. The last group may have fewer values.
 */
final class GroupVarint implements IntCode {
  private static final int GROUP = 4;

  @Override
  public String name() {
    return "group-varint";
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    long bytes = ((long) count + GROUP - 1) / GROUP;
    for (int i = 0; i < count; i++) {
      bytes += byteLength(values[i]);
    }
    return bytes * Byte.SIZE;
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    for (int from = 0; from < count; from += GROUP) {
      int end = Math.min(count, from + GROUP);
      int lengths = 0;
      for (int i = from; i < end; i++) {
        lengths |= (byteLength(values[i]) - 1) << lengthShift(i);
      }
      out.write(lengths, Byte.SIZE);
      for (int i = from; i < end; i++) {
        out.write(values[i], byteLength(values[i]) * Byte.SIZE);
      }
    }
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    for (int from = 0; from < count; from += GROUP) {
      int end = Math.min(count, from + GROUP);
      int lengths = (int) in.read(Byte.SIZE);
      for (int i = from; i < end; i++) {
        int bytes = ((lengths >>> lengthShift(i)) & 3) + 1;
        values[i] = (int) in.read(bytes * Byte.SIZE);
      }
    }
  }

  private static int byteLength(int value) {
    return (Words.width(value | 1) + Byte.SIZE - 1) / Byte.SIZE;
  }

  private static int lengthShift(int index) {
    return 2 * (~index & (GROUP - 1));
  }
}
