package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * Each value cut into groups of bits, highest first, each in a unit whose top bit is set if it is
 * the last. Units of eight bits make the variable byte code, and units of four the nibble code.
 */
final class VariableByte implements IntCode {
  private final String name;
  private final int groupBits;

  VariableByte(String name, int unitBits) {
    this.name = name;
    this.groupBits = unitBits - 1;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long bits(int[] values, int count, int parameter) {
    long units = 0;
    for (int i = 0; i < count; i++) {
      units += groups(values[i]);
    }
    return units * (groupBits + 1);
  }

  @Override
  public void write(int[] values, int count, int parameter, BitWriter out) {
    for (int i = 0; i < count; i++) {
      for (int shift = (groups(values[i]) - 1) * groupBits; shift >= 0; shift -= groupBits) {
        long stop = shift == 0 ? 1L << groupBits : 0;
        out.write(stop | ((values[i] >>> shift) & Words.mask(groupBits)), groupBits + 1);
      }
    }
  }

  @Override
  public void read(BitReader in, int parameter, int[] values, int count) {
    int stop = 1 << groupBits;
    for (int i = 0; i < count; i++) {
      int value = 0;
      int unit;
      do {
        unit = (int) in.read(groupBits + 1);
        value = value << groupBits | (unit & (stop - 1));
      } while (unit < stop);
      values[i] = value;
    }
  }

  private int groups(int value) {
    return (Words.width(value | 1) + groupBits - 1) / groupBits;
  }
}
