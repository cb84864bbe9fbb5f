package org.gapwise.phrases;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.gapwise.bits.Words;
import org.gapwise.compat.Inputs;

/** Where a {@link Decoder} reads {@link Model#phrases}: on the heap, or in a mapped file. */
public sealed interface Phrases {
  /** Returns the eight bytes from {@code offset} on. */
  long word(int offset) throws IOException;

  /** Copies a range. */
  void copy(int offset, byte[] to, int at, int length) throws IOException;

  /** Phrases in an array, which threads may share. */
  final class OnHeap implements Phrases {
    private final byte[] bytes;

    /** Wraps the array. */
    public OnHeap(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public long word(int offset) {
      return Words.get(bytes, offset);
    }

    @Override
    public void copy(int offset, byte[] to, int at, int length) {
      System.arraycopy(bytes, offset, to, at, length);
    }
  }

  /** Phrases that are read where they lie, by one thread. */
  record InPlace(RandomAccessInput file) implements Phrases {
    @Override
    public long word(int offset) throws IOException {
      return file.readLong(offset);
    }

    @Override
    public void copy(int offset, byte[] to, int at, int length) throws IOException {
      Inputs.readBytes(file, offset, to, at, length);
    }
  }
}
