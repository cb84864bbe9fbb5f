package org.gapwise.bits;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataOutput;

/** A growing bit stream on the heap. Bits fill each byte from its low end. */
public final class BitWriter {
  /** The most bits that one write takes. */
  public static final int MAX_WIDTH = 56;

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
    assert width <= MAX_WIDTH && value >>> width == 0 : value + " in " + width + " bits";
    int offset = size >>> 3;
    if (offset + SPARE_BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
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
    for (; left >= MAX_WIDTH; left -= MAX_WIDTH) {
      write(0, MAX_WIDTH);
    }
    write(1L << left, left + 1);
  }

  /** Writes the low {@code width} bits of each value; the width is 31 at most. */
  public void writeLows(int[] values, int count, int width) {
    long mask = Words.mask(width);
    int atOnce = width == 0 ? count : MAX_WIDTH / width;
    for (int from = 0; width > 0 && from < count; from += atOnce) {
      int to = Math.min(count, from + atOnce);
      long word = 0;
      for (int i = to - 1; i >= from; i--) {
        word = word << width | (values[i] & mask);
      }
      write(word, (to - from) * width);
    }
  }

  /** Writes each value, shifted right by {@code k}, in unary. */
  public void writeUnaries(int[] values, int count, int k) {
    long word = 0;
    long used = 0;
    for (int i = 0; i < count; i++) {
      int zeros = values[i] >>> k;
      if (used + zeros < MAX_WIDTH) {
        used += zeros;
        word |= 1L << used++;
      } else {
        write(word, (int) used);
        writeUnary(zeros);
        word = 0;
        used = 0;
      }
    }
    write(word, (int) used);
  }

  /** Writes a value from 0 to 2^62 as the gamma code of {@code value + 1}. */
  public void writeGamma(long value) {
    writeGamma(value, 0);
  }

  /** Writes the gamma code of {@code (value >> k) + 1}, widened by the {@code k} low bits. */
  public void writeGamma(long value, int k) {
    long shifted = value + (1L << k);
    int width = Words.width(shifted) - 1;
    int zeros = width - k;
    if (zeros + width < MAX_WIDTH) {
      write((shifted ^ (1L << width)) << (zeros + 1) | 1L << zeros, zeros + 1 + width);
      return;
    }
    writeUnary(zeros);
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
    for (int bit = 0; bit < other.size; bit += MAX_WIDTH) {
      int width = Math.min(MAX_WIDTH, other.size - bit);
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
