package org.gapwise.stored;

import java.io.IOException;

/** Takes documents as bytes. Most come whole, and a long one in several parts. */
interface PartSink {
  /** Takes the next part, which may be the first of its document, the last, or both. */
  void add(byte[] bytes, int from, int length, boolean first, boolean last) throws IOException;
}
