package org.gapwise.phrases;

import java.util.Arrays;
import org.gapwise.bits.Words;

/**
 * Finds the longest phrase of a model that starts at a place in a text.
 *
 * <p>Its time goes to cache misses and mispredicted branches, so it spends arithmetic to avoid
 * both. A small filter is probed for eight lengths at once, with no branch, and gives the length.
 * Only that phrase is looked up and compared, which the next search need not wait for.
 */
final class Matcher {
  /** A match is a phrase's number above this many bits of its length. */
  static final int LENGTH_BITS = 8;

  static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** In place of a length: the word is followed by more. It shares the filter's bit of 1. */
  private static final int CONTINUED = 1;

  private final byte[] phrases;

  /** For each phrase, where it starts, above its length. */
  private final int[] places;

  /** Each word of a phrase, hashed with those before it, sets its length's bit in a byte. */
  private final byte[] filter;

  /** Phrases by their hashes. Phrase 0, which is a single byte, also marks an empty slot. */
  private final char[] slots;

  private final Codewords codewords;
  private final int filterShift;
  private final int slotShift;

  Matcher(Model model, Codewords codewords) {
    this.codewords = codewords;
    phrases = model.phrases();
    int[] starts = model.codebook().phraseStarts();
    places = new int[starts.length - 1];
    Arrays.setAll(places, i -> starts[i] << LENGTH_BITS | (starts[i + 1] - starts[i]));
    int filterBits = Words.width(places.length + phrases.length / 16L) + 2;
    filter = new byte[1 << filterBits];
    filterShift = Long.SIZE - filterBits;
    int slotBits = Words.width(places.length - 1L) + 2;
    slots = new char[1 << slotBits];
    slotShift = Long.SIZE - slotBits;
    for (int phrase = 0; phrase < places.length; phrase++) {
      add(phrase);
    }
  }

  private void add(int phrase) {
    int at = places[phrase] >>> LENGTH_BITS;
    int length = places[phrase] & LENGTH_MASK;
    if (length == 1) {
      return;
    }
    long seed = 0;
    for (; length > Long.BYTES; length -= Long.BYTES, at += Long.BYTES) {
      long word = Words.get(phrases, at);
      seed = nextSeed(word, seed);
      set(seed, CONTINUED);
    }
    long word = Words.get(phrases, at);
    set(hash(word, length, seed), length);
    // Where two want a slot, the more frequent gets it.
    int slot = slot(word, length, seed);
    int moving = phrase;
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (codewords.phraseBits(moving) < codewords.phraseBits(slots[slot])) {
        int rarer = slots[slot];
        slots[slot] = (char) moving;
        moving = rarer;
      }
    }
    slots[slot] = (char) moving;
  }

  private void set(long hash, int length) {
    filter[(int) (hash >>> filterShift)] |= (byte) bit(length);
  }

  /** Returns the longest match within {@code room} bytes. The text has padding after them. */
  int longest(byte[] text, int at, int room) {
    for (int most = Math.min(room, Codebook.MAX_PHRASE); ; ) {
      long word = Words.get(text, at);
      long seed = 0;
      int lengths = within(lengths(word, 0), most);
      int tail = Integer.SIZE - Integer.numberOfLeadingZeros(lengths);
      int length = tail;
      int slot = slot(word, tail, 0);
      for (int depth = Long.BYTES; depth < most; depth += Long.BYTES) {
        seed = nextSeed(word, seed);
        if (get(seed, CONTINUED) == 0) {
          break;
        }
        word = Words.get(text, at + depth);
        lengths = within(lengths(word, seed) | probe(word, 1, seed), most - depth);
        tail = Integer.SIZE - Integer.numberOfLeadingZeros(lengths);
        // All ones if a phrase ends in this word. A branch on that would often be mispredicted.
        int found = -lengths >> 31;
        length ^= (length ^ (depth + tail)) & found;
        slot ^= (slot ^ slot(word, tail, seed)) & found;
      }
      if (length == 0) {
        return single(text[at]);
      }
      for (int phrase; (phrase = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
        if (matches(places[phrase], text, at, length)) {
          return phrase << LENGTH_BITS | length;
        }
      }
      // The filter was wrong.
      most = length - 1;
    }
  }

  /** Returns the match of one byte alone. */
  int single(byte value) {
    return codewords.phraseOf(value) << LENGTH_BITS | 1;
  }

  private boolean matches(int place, byte[] text, int at, int length) {
    int from = place >>> LENGTH_BITS;
    if (length > 2 * Long.BYTES) {
      return Arrays.equals(phrases, from, from + (place & LENGTH_MASK), text, at, at + length);
    }
    // The first word and the last cover the phrase; they are the same if it is short.
    int last = Math.max(0, length - Long.BYTES);
    long difference =
        (Words.get(phrases, from) ^ Words.get(text, at))
            | (Words.get(phrases, from + last) ^ Words.get(text, at + last));
    return (first(difference, length - last) | ((place & LENGTH_MASK) ^ length)) == 0;
  }

  /** Returns the bits of the lengths from 2 to 8 at which a phrase seems to end in a word. */
  private int lengths(long word, long seed) {
    return probe(word, 2, seed)
        | probe(word, 3, seed)
        | probe(word, 4, seed)
        | probe(word, 5, seed)
        | probe(word, 6, seed)
        | probe(word, 7, seed)
        | probe(word, 8, seed);
  }

  private int probe(long word, int length, long seed) {
    return get(hash(word, length, seed), length);
  }

  private int get(long hash, int length) {
    // The mask changes nothing, but spares a bounds check.
    return filter[(int) (hash >>> filterShift) & (filter.length - 1)] & bit(length);
  }

  private int slot(long word, int length, long seed) {
    return (int) (((first(word, length) + length + seed) * MIX) >>> slotShift);
  }

  /** Shifting the factor drops the bytes that shifting the word would, and is done but once. */
  private static long hash(long word, int length, long seed) {
    return word * first(MIX, length) + seed;
  }

  private static long nextSeed(long word, long seed) {
    return (word + Long.rotateLeft(seed, 29)) * MIX;
  }

  private static int bit(int length) {
    return 1 << (length - 1);
  }

  private static int within(int lengths, int room) {
    return room >= Long.BYTES ? lengths : lengths & ((1 << room) - 1);
  }

  /** Drops all but the first {@code length} bytes of a word. */
  private static long first(long word, int length) {
    return word << (Long.SIZE - Byte.SIZE * length);
  }

  long ramBytesUsed() {
    return (long) Integer.BYTES * places.length + filter.length + 2L * slots.length;
  }
}
