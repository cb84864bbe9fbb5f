package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/**
 * Grows the arrays that hold terms. Lucene's steps of an eighth would allocate nine times a long
 * term's length on the way to it.
 */
final class Buffers {
  private Buffers() {}

  /** Returns the array if it has this length, or else a copy that is twice as long at least. */
  static byte[] fit(byte[] bytes, int length) {
    return length <= bytes.length
        ? bytes
        : Arrays.copyOf(bytes, Math.max(length, 2 * bytes.length));
  }

  /** Appends bytes to a target that has the offset 0. */
  static void append(byte[] bytes, int start, int length, BytesRef target) {
    target.bytes = fit(target.bytes, target.length + length);
    System.arraycopy(bytes, start, target.bytes, target.length, length);
    target.length += length;
  }
}
