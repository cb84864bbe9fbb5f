package org.gapwise.stored;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.gapwise.phrases.Sample;

/** Documents that wait in memory for a model to be trained on them. */
final class HeldParts implements PartSink, Sampling.Text {
  /** Below a part's end, so that the ends stay in order. */
  private static final int FLAG_BITS = 2;

  private byte[] text = new byte[0];
  private int[] parts = new int[0];
  private int count;

  @Override
  public void add(byte[] bytes, int from, int length, boolean first, boolean last) {
    int start = length();
    if (start + length > text.length) {
      text = Arrays.copyOf(text, Math.max(start + length, 2 * start));
    }
    System.arraycopy(bytes, from, text, start, length);
    parts = ArrayUtil.grow(parts, count + 1);
    parts[count++] = (start + length) << FLAG_BITS | (first ? 2 : 0) | (last ? 1 : 0);
  }

  int length() {
    return start(count);
  }

  private int start(int part) {
    return part == 0 ? 0 : parts[part - 1] >>> FLAG_BITS;
  }

  @Override
  public void sample(int share, int shares, int bytes, Sample sample) {
    int at = (int) ((long) length() * share / shares);
    int stop = Math.min(at + bytes, (int) (length() * (share + 1L) / shares));
    int found = Arrays.binarySearch(parts, 0, count, (at + 1) << FLAG_BITS);
    for (int part = found < 0 ? ~found : found; at < stop; part++) {
      int end = Math.min(stop, start(part + 1));
      sample.add(text, at, end - at);
      at = end;
    }
  }

  void replay(PartSink sink) throws IOException {
    for (int part = 0; part < count; part++) {
      int length = start(part + 1) - start(part);
      sink.add(text, start(part), length, (parts[part] & 2) != 0, (parts[part] & 1) != 0);
    }
  }

  long ramBytesUsed() {
    return text.length + (long) Integer.BYTES * parts.length;
  }
}
