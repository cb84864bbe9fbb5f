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

  /** Returns the index of the one bit that has {@code rank} others below it; there must be one. */
  static int select(long word, int rank) {
    int index = 0;
    for (int half = Long.SIZE / 2; half > 0; half >>= 1) {
      // A mask, because a branch on this would be mispredicted half of the time.
      index += half & ((Long.bitCount(word & mask(index + half)) - rank - 1) >> 31);
    }
    return index;
  }

  /** Returns how many bits it takes to write {@code value}: none for zero. */
  public static int width(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
