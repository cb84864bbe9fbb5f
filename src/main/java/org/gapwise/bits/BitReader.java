package org.gapwise.bits;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;

/**
 * Reads what a {@link BitWriter} wrote, from a copy on the heap.
 *
 * <p>One bulk copy is cheaper than many checked reads of a file, and whatever the bytes hold, a
 * decoder can do no worse than run off the end of an array and throw.
 */
public final class BitReader {
  /** Spare bytes behind the data, so that a kernel may load whole vectors near its end. */
  private static final int PADDING = 72;

  /** Keeps every bit position within an int. */
  private static final int MAX_BYTES = 1 << 27;

  private static final byte[] NO_BYTES = {};

  private byte[] bytes = NO_BYTES;
  private int position;

  /** Creates a reader with nothing loaded. */
  public BitReader() {}

  /** Creates a reader over a copy of {@code data}. */
  public BitReader(byte[] data) {
    bytes = Arrays.copyOf(data, data.length + PADDING);
  }

  /** Replaces the content with the next {@code length} bytes of {@code in}, and rewinds. */
  public void load(IndexInput in, long length) throws IOException {
    if (length < 0 || length > bytes.length - PADDING) {
      grow(in, length);
    }
    in.readBytes(bytes, 0, (int) length);
    position = 0;
  }

  private void grow(IndexInput in, long length) throws CorruptIndexException {
    if (length < 0 || length > Math.min(MAX_BYTES, in.length() - in.getFilePointer())) {
      throw new CorruptIndexException("a block cannot be " + length + " bytes long", in);
    }
    bytes = new byte[(int) (length + (length >>> 2)) + PADDING];
  }

  /** Returns the content, with enough spare bytes behind it for any of the {@link Kernels}. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the index of the next bit. */
  public int position() {
    return position;
  }

  /** Moves to the bit at {@code index}. */
  public void seek(int index) {
    position = index;
  }

  /** Moves {@code count} bits forward. */
  public void skip(int count) {
    position += count;
  }

  /** Returns the next {@link Words#WINDOW_BITS} bits or more, without moving. */
  public long peek() {
    return Words.window(bytes, position);
  }

  /** Returns the {@code width} bits at {@code index}, without moving; the width is 56 at most. */
  public long get(int index, int width) {
    return Words.window(bytes, index) & Words.mask(width);
  }

  /** Reads a value of {@code width} bits; the width is 56 at most. */
  public long read(int width) {
    long value = get(position, width);
    position += width;
    return value;
  }

  /** Reads up to and including the next one bit, and returns the number of zeros before it. */
  public int readUnary() {
    int zeros = Words.unaryAt(bytes, position);
    position += zeros + 1;
    return zeros;
  }

  /** Reads what {@link BitWriter#writeGamma(long)} wrote. */
  public long readGamma() {
    return readGamma(0);
  }

  /** Reads what {@link BitWriter#writeGamma(long, int)} wrote. */
  public long readGamma(int k) {
    long window = peek();
    int zeros = Long.numberOfTrailingZeros(window);
    int width = zeros + k;
    if (zeros + width >= Words.WINDOW_BITS) {
      return readLongGamma(k);
    }
    position += zeros + 1 + width;
    return (1L << width | ((window >>> (zeros + 1)) & Words.mask(width))) - (1L << k);
  }

  private long readLongGamma(int k) {
    int width = readUnary() + k;
    int low = Math.min(width, Integer.SIZE);
    long offset = read(low) | read(width - low) << low;
    return (1L << width | offset) - (1L << k);
  }
}
