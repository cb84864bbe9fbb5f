package org.gapwise.phrases;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.gapwise.bits.Words;

/** A set of phrases, each with a count. The ids count up from 0, and each byte is its own id. */
final class PhraseCounts {
  static final int BYTES = 256;

  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int ID_BITS = 22;

  private byte[] text = new byte[2 * BYTES];
  private int[] starts = new int[2 * BYTES];
  private int[] counts = new int[2 * BYTES];
  private int size = BYTES;

  /**
   * The high bits of a hash above an id. Phrases with the same bits are taken for the same, which
   * can only miscount one.
   */
  private long[] slots = new long[64];

  PhraseCounts() {
    for (int id = 0; id < BYTES; id++) {
      text[id] = (byte) id;
      starts[id + 1] = id + 1;
    }
  }

  int size() {
    return size;
  }

  int length(int id) {
    return starts[id + 1] - starts[id];
  }

  int count(int id) {
    return counts[id];
  }

  /** Copies a phrase, and returns its length. */
  int copy(int id, byte[] to, int offset) {
    System.arraycopy(text, starts[id], to, offset, length(id));
    return length(id);
  }

  /** Adds to the count of a phrase, which has eight readable bytes after it. */
  void add(byte[] bytes, int from, int length, int count) {
    int id = length == 1 ? bytes[from] & 0xFF : idOf(bytes, from, length);
    counts[id] += count;
  }

  /** Adds another set's phrase, or raises its count to {@code count}. */
  void addAtLeast(PhraseCounts other, int otherId, int count) {
    int id = idOf(other.text, other.starts[otherId], other.length(otherId));
    counts[id] = Math.max(counts[id], count);
  }

  private int idOf(byte[] bytes, int from, int length) {
    long hash = hash(bytes, from, length) >>> ID_BITS;
    int slot = find(slots, hash);
    if (slots[slot] != 0) {
      return (int) (slots[slot] & Words.mask(ID_BITS));
    }
    text = ArrayUtil.grow(text, starts[size] + length + Long.BYTES);
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    System.arraycopy(bytes, from, text, starts[size], length);
    starts[size + 1] = starts[size] + length;
    slots[slot] = hash << ID_BITS | size;
    if (2 * (size - BYTES) > slots.length) {
      grow();
    }
    return size++;
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    for (long entry : slots) {
      if (entry != 0) {
        larger[find(larger, entry >>> ID_BITS)] = entry;
      }
    }
    slots = larger;
  }

  private static int find(long[] slots, long hash) {
    int slot = (int) (hash >>> 16) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] >>> ID_BITS != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static long hash(byte[] bytes, int from, int length) {
    long hash = length * MIX;
    for (int i = 0; i < length; i += Long.BYTES) {
      long word = Words.get(bytes, from + i) << (Byte.SIZE * Math.max(0, i + Long.BYTES - length));
      hash = (hash ^ word) * MIX;
      hash = (hash ^ (hash >>> 32)) * MIX;
    }
    return hash;
  }
}
