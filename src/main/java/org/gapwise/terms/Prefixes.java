package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;

/** The common prefixes of strings of bytes. */
final class Prefixes {
  private Prefixes() {}

  /** Returns the length of the longest common prefix. */
  static int shared(BytesRef a, BytesRef b) {
    return shared(a.bytes, a.offset, b.bytes, b.offset, Math.min(a.length, b.length));
  }

  /** Returns how many of the next {@code limit} bytes of two arrays agree, before any differs. */
  static int shared(byte[] a, int aStart, byte[] b, int bStart, int limit) {
    int differs = Arrays.mismatch(a, aStart, aStart + limit, b, bStart, bStart + limit);
    return differs < 0 ? limit : differs;
  }
}
