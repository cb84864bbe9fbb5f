package org.gapwise.codes;

import java.util.Arrays;
import org.gapwise.bits.Words;

/** Ranks the distinct values of a run for a {@link Palette}, in buffers that it reuses. */
final class Ranking {
  // A hash table, in which a count of zero marks a free slot.
  private int[] keys = {};
  private int[] counts = {};
  private int slotBits;

  private long[] order = {};
  private int[] entries = {};
  private int[] ranks = {};

  /** Ranks by falling count, then rising value, and returns how many values are distinct. */
  int rank(int[] values, int count) {
    clear(count);
    int size = 0;
    for (int i = 0; i < count; i++) {
      int slot = slotOf(values[i]);
      if (counts[slot]++ == 0) {
        keys[slot] = values[i];
        entries[size++] = slot;
      }
      ranks[i] = slot;
    }
    for (int i = 0; i < size; i++) {
      order[i] = (long) -counts[entries[i]] << Integer.SIZE | keys[entries[i]];
    }
    Arrays.sort(order, 0, size);
    for (int rank = 0; rank < size; rank++) {
      entries[rank] = (int) order[rank];
      counts[slotOf(entries[rank])] = rank + 1;
    }
    for (int i = 0; i < count; i++) {
      ranks[i] = counts[ranks[i]] - 1;
    }
    return size;
  }

  /** Returns the distinct values, by rank. */
  int[] entries() {
    return entries;
  }

  /** Returns the rank of each value. */
  int[] ranks() {
    return ranks;
  }

  private void clear(int count) {
    slotBits = Words.width(count - 1) + 1;
    int slots = 1 << slotBits;
    if (slots > keys.length) {
      keys = new int[slots];
      counts = new int[slots];
      order = new long[slots / 2];
      entries = new int[slots / 2];
      ranks = new int[slots / 2];
    }
    Arrays.fill(counts, 0, slots, 0);
  }

  private int slotOf(int value) {
    int slot = (value * 0x9E3779B9) >>> -slotBits;
    while (counts[slot] != 0 && keys[slot] != value) {
      slot = (slot + 1) & ((1 << slotBits) - 1);
    }
    return slot;
  }
}
