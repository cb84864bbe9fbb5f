package org.gapwise.bits;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;

/** A growing bit stream on the heap. Bits fill each byte from its low end. */
public final class BitWriter {
  /** Room for a word at any byte that a write touches. */
  private static final int SPARE_BYTES = 2 * Long.BYTES;

  private byte[] bytes = new byte[64];
  private int size;

  /** The bits of the last, incomplete byte. */
  private long partial;

  /** Returns the number of bits written. */
  public int size() {
    return size;
  }

  /** Returns the number of bytes that the bits written take. */
  public int byteSize() {
    return (size + 7) >>> 3;
  }

  /** Forgets what was written. */
  public void clear() {
    size = 0;
    partial = 0;
  }

  /** Writes {@code value}, which fits in {@code width} bits; the width is 56 at most. */
  public void write(long value, int width) {
    assert width <= 56 && value >>> width == 0 : value + " in " + width + " bits";
    int offset = size >>> 3;
    if (offset + SPARE_BYTES > bytes.length) {
      bytes = ArrayUtil.grow(bytes, offset + SPARE_BYTES);
    }
    int used = size & 7;
    long word = partial | value << used;
    Words.set(bytes, offset, word);
    partial = word >>> ((used + width) & ~7);
    size = Math.addExact(size, width);
  }

  /** Writes {@code zeros} zero bits and a one. */
  public void writeUnary(int zeros) {
    int left = zeros;
    for (; left >= 56; left -= 56) {
      write(0, 56);
    }
    write(1L << left, left + 1);
  }

  /** Writes a value from 0 to 2^62 as the gamma code of {@code value + 1}. */
  public void writeGamma(long value) {
    writeGamma(value, 0);
  }

  /** Writes the gamma code of {@code (value >> k) + 1}, widened by the {@code k} low bits. */
  public void writeGamma(long value, int k) {
    long shifted = value + (1L << k);
    int width = Words.width(shifted) - 1;
    writeUnary(width - k);
    int low = Math.min(width, Integer.SIZE);
    write(shifted & Words.mask(low), low);
    if (width > low) {
      write((shifted >>> low) & Words.mask(width - low), width - low);
    }
  }

  /** Returns how many bits {@link #writeGamma(long)} writes. */
  public static int gammaBits(long value) {
    return 2 * Words.width(value + 1) - 1;
  }

  /** Appends all the bits of another stream. */
  public void append(BitWriter other) {
    for (int bit = 0; bit < other.size; bit += 56) {
      int width = Math.min(56, other.size - bit);
      write(Words.get(other.bytes, bit >>> 3) & Words.mask(width), width);
    }
  }

  /** Writes zeros up to the next byte boundary. */
  public void align() {
    write(0, -size & 7);
  }

  /** Copies the stream to {@code out}, padded with zeros to whole bytes. */
  public void writeTo(DataOutput out) throws IOException {
    out.writeBytes(bytes, 0, byteSize());
  }

  /** Returns a copy of the stream, padded with zeros to whole bytes. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, byteSize());
  }
}
