package org.gapwise.phrases;

import static org.gapwise.phrases.DecodingTables.WIDTH_BITS;
import static org.gapwise.phrases.DecodingTables.WIDTH_MASK;

import java.io.IOException;

/**
 * Gives the one or two single bytes that the next bits of a block stand for. Under a model without
 * phrases most tokens are such, and this way they decode far faster.
 *
 * <p>From its low end, an entry has a byte for the bits that it takes, a byte for the number of its
 * bytes, and those bytes. It is 0 if the next token is a copy, a run or a rare byte.
 */
final class ByteTable {
  private static final int BITS = 10;

  private final int[] entries = new int[1 << BITS];

  /** Takes the tables of a model without phrases, as {@link DecodingTables} has them. */
  ByteTable(char[] symbols, int[] groups, Phrases phrases) throws IOException {
    for (int bits = 0; bits < entries.length; bits++) {
      int entry = symbols[bits & (symbols.length - 1)];
      int symbol = entry >>> WIDTH_BITS;
      int width = entry & WIDTH_MASK;
      if (symbol >= Codebook.FIRST_GROUP && width <= BITS) {
        int group = groups[symbol];
        int index = DecodingTables.lastBits(bits, width, DecodingTables.indexBits(group));
        int place = DecodingTables.start(group) + index;
        if (place < PhraseCounts.BYTES) {
          entries[bits] = ((int) phrases.word(place) & 0xFF) << 16 | 1 << 8 | width;
        }
      }
    }
    // From the top down, so that the entry for the bits that are left still has one byte.
    for (int bits = entries.length - 1; bits >= 0; bits--) {
      int first = entries[bits];
      int second = entries[bits >>> width(first)];
      if (first != 0 && second != 0 && width(first) + width(second) <= BITS) {
        entries[bits] += bytes(second) << 24 | 1 << 8 | width(second);
      }
    }
  }

  int entry(long window) {
    return entries[(int) window & (entries.length - 1)];
  }

  static int width(int entry) {
    return entry & 0x3F;
  }

  static int count(int entry) {
    return (entry >>> 8) & 3;
  }

  static short bytes(int entry) {
    return (short) (entry >>> 16);
  }
}
