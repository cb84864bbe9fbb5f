package org.gapwise.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Little-endian words at any offset of a byte array. The JVM checks the bounds of each access. */
public final class Words {
  /** How many bits of a {@link #window} are valid, whatever its alignment. */
  public static final int WINDOW_BITS = 57;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long EACH_BYTE = 0x0101010101010101L;

  /** For each byte, eight entries that begin with the indexes of its one bits. */
  private static final byte[] ONES_OF_BYTE = onesOfByte();

  private Words() {}

  /** Returns the eight bytes from {@code offset} on. */
  public static long get(byte[] bytes, int offset) {
    return (long) LONGS.get(bytes, offset);
  }

  static void set(byte[] bytes, int offset, long word) {
    LONGS.set(bytes, offset, word);
  }

  /** Returns the bits from {@code bit} on, the first of them lowest. */
  public static long window(byte[] bytes, int bit) {
    return get(bytes, bit >>> 3) >>> (bit & 7);
  }

  /** Returns all 64 bits from {@code bit} on. */
  public static long unaligned(byte[] bytes, int bit) {
    return window(bytes, bit) | get(bytes, (bit >>> 3) + 1) << (Byte.SIZE - (bit & 7));
  }

  /** Returns a word whose lowest {@code width} bits are set, for a width below 64. */
  public static long mask(int width) {
    return ~(-1L << width);
  }

  /** Returns the unary number at {@code bit}. */
  public static int unaryAt(byte[] bytes, int bit) {
    int zeros = 0;
    long window = window(bytes, bit);
    while (window == 0) {
      zeros += WINDOW_BITS;
      window = window(bytes, bit + zeros);
    }
    return zeros + Long.numberOfTrailingZeros(window);
  }

  /** Returns where the {@code count} unary numbers at {@code bit} end. */
  public static int unaryEnd(byte[] bytes, int bit, int count) {
    if (count == 0) {
      return bit;
    }
    int offset = bit >>> 3;
    long word = get(bytes, offset) & (-1L << (bit & 7));
    int left = count;
    while (Long.bitCount(word) < left) {
      left -= Long.bitCount(word);
      offset += Long.BYTES;
      word = get(bytes, offset);
    }
    return offset * Byte.SIZE + select(word, left - 1) + 1;
  }

  /** Returns the index of the one bit that has {@code rank} others below it; there must be one. */
  static int select(long word, int rank) {
    // Each byte gets the count of the ones up to its end; the wanted byte is the first over rank.
    long counts = word - ((word >>> 1) & 0x5555555555555555L);
    counts = (counts & 0x3333333333333333L) + ((counts >>> 2) & 0x3333333333333333L);
    counts = ((counts + (counts >>> 4)) & 0x0F0F0F0F0F0F0F0FL) * EACH_BYTE;
    long tops = EACH_BYTE << 7;
    int shift = Long.bitCount(((rank * EACH_BYTE | tops) - counts) & tops) * Byte.SIZE;
    int before = (int) (counts << Byte.SIZE >>> shift) & 0xFF;
    return shift + ONES_OF_BYTE[((int) (word >>> shift) & 0xFF) * Byte.SIZE + rank - before];
  }

  private static byte[] onesOfByte() {
    byte[] table = new byte[256 * Byte.SIZE];
    for (int value = 0; value < 256; value++) {
      int next = value * Byte.SIZE;
      for (int ones = value; ones != 0; ones &= ones - 1) {
        table[next++] = (byte) Integer.numberOfTrailingZeros(ones);
      }
    }
    return table;
  }

  /** Returns how many bits it takes to write {@code value}: none for zero. */
  public static int width(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
