package org.gapwise.phrases;

import org.gapwise.bits.Words;

/**
 * Finds the longest phrase of a model that starts at a place in a text.
 *
 * <p>It is a trie whose edges are up to eight bytes long, held in one hash table. Each node knows
 * the lengths of its edges. The root has edges of every length, so a bit filter says which of them
 * are worth looking up; its seven probes do not depend on one another, and take no branch.
 */
final class Matcher {
  /** A match is a phrase's number above this many bits of its length. */
  static final int LENGTH_BITS = 8;

  static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int ROOT = 0;
  private static final int NONE = -1;
  private static final int EDGES_SHIFT = 20;

  private final int[] singles = new int[PhraseCounts.BYTES];
  private final long[] filter;
  private final int filterShift;

  /**
   * Two longs for a node: the bytes of the edge to it; then its parent and that edge's length in
   * the high half, and in the low half a bit for each length of its own edges, and its phrase + 1.
   */
  private final long[] nodes;

  private final int nodeShift;

  Matcher(Model model) {
    Codebook book = model.codebook();
    int edges = 1;
    for (int group = 0; group < book.groups(); group++) {
      edges += book.groupSize(group) * ((book.phraseLength(group) + Long.BYTES - 1) / Long.BYTES);
    }
    int nodeBits = Words.width(edges + edges / 3L);
    nodes = new long[2 << nodeBits];
    nodeShift = Long.SIZE - nodeBits;
    int filterBits = Words.width(book.phrases() - 1L) + 5;
    filter = new long[1 << (filterBits - 6)];
    filterShift = Long.SIZE - filterBits;
    for (int group = 0, phrase = 0, at = 0; group < book.groups(); group++) {
      for (int i = 0; i < book.groupSize(group); i++, at += book.phraseLength(group)) {
        add(phrase++, model.phrases(), at, book.phraseLength(group));
      }
    }
  }

  private void add(int phrase, byte[] text, int from, int length) {
    if (length == 1) {
      singles[text[from] & 0xFF] = phrase << LENGTH_BITS | 1;
      return;
    }
    int bit = filterBit(Words.get(text, from), Math.min(length, Long.BYTES));
    filter[bit >>> 6] |= 1L << bit;
    for (int done = 0, parent = ROOT; done < length; ) {
      int edge = Math.min(length - done, Long.BYTES);
      long bytes = first(Words.get(text, from + done), edge);
      int label = parent << 4 | edge;
      int node = find(bytes, label);
      done += edge;
      int below = Math.min(length - done, Long.BYTES);
      nodes[node] = bytes;
      nodes[node + 1] |=
          (long) label << 32 | (below == 0 ? phrase + 1 : 1 << (EDGES_SHIFT + below));
      parent = node + 1;
    }
  }

  /** Returns the longest match within {@code room} bytes. Eight more must be readable. */
  int longest(byte[] text, int at, int room) {
    long word = Words.get(text, at);
    int edges = 0;
    for (int length = 2; length <= Long.BYTES; length++) {
      int bit = filterBit(word, length);
      edges |= (int) ((filter[bit >>> 6] >>> bit) & 1) << length;
    }
    for (edges = within(edges, room); edges != 0; ) {
      int length = 31 - Integer.numberOfLeadingZeros(edges);
      int match = follow(ROOT, word, length, text, at, room);
      if (match != NONE) {
        return match;
      }
      edges ^= 1 << length;
    }
    return singles[(int) word & 0xFF];
  }

  /** Returns the longest match that starts with one edge of {@code parent}. */
  private int follow(int parent, long word, int length, byte[] text, int at, int room) {
    int node = find(first(word, length), parent << 4 | length);
    int content = (int) nodes[node + 1];
    if (content >>> EDGES_SHIFT != 0) {
      int match = below(node + 1, content >>> EDGES_SHIFT, text, at + length, room - length);
      if (match != NONE) {
        return match + length;
      }
    }
    int phrase = (content & ((1 << EDGES_SHIFT) - 1)) - 1;
    return phrase < 0 ? NONE : phrase << LENGTH_BITS | length;
  }

  private int below(int parent, int lengths, byte[] text, int at, int room) {
    long word = Words.get(text, at);
    for (int edges = within(lengths, room); edges != 0; ) {
      int length = 31 - Integer.numberOfLeadingZeros(edges);
      int match = follow(parent, word, length, text, at, room);
      if (match != NONE) {
        return match;
      }
      edges ^= 1 << length;
    }
    return NONE;
  }

  /** Returns the place of a node, or the empty place that it would take. */
  private int find(long bytes, int label) {
    int node = (int) (((bytes ^ (bytes >>> 32)) + label * 0x2545F491L) * MIX >>> nodeShift) * 2;
    while ((nodes[node] != bytes || nodes[node + 1] >>> 32 != label) && nodes[node + 1] != 0) {
      node = (node + 2) & (nodes.length - 1);
    }
    return node;
  }

  private int filterBit(long word, int length) {
    return (int) (first(word, length) * MIX >>> filterShift);
  }

  private static int within(int edges, int room) {
    return edges & ((2 << Math.min(room, Long.BYTES)) - 1);
  }

  /** Drops all but the first {@code length} bytes of a word. */
  private static long first(long word, int length) {
    return word << (Long.SIZE - Byte.SIZE * length);
  }

  long ramBytesUsed() {
    return (long) Long.BYTES * (nodes.length + filter.length);
  }
}
