package org.gapwise.postings;

/**
 * How the lists of a segment are cut up.
 *
 * @param blockDocs the documents in a full block
 * @param groupBlocks the blocks in a full group, which share a skip table
 * @param chunkPositions the positions in a full chunk
 * @param shortDocs the most documents in a short list, which is kept inside the dictionary
 * @param shortRepeats a short list's total frequency exceeds its documents by less than this
 */
public record ListShape(
    int blockDocs, int groupBlocks, int chunkPositions, int shortDocs, int shortRepeats) {
  /** The largest block, group and chunk. */
  static final int MAX = 1024;

  private static final int ANY_REPEATS = Integer.MAX_VALUE;

  /** Checks the limits that readers and writers rely on. */
  public ListShape {
    // A list that may still prove short has filled neither a block nor a chunk.
    if (shortDocs < 1
        || shortRepeats < 1
        || groupBlocks < 1
        || shortDocs > blockDocs
        || (shortRepeats != ANY_REPEATS && (long) shortDocs + shortRepeats > chunkPositions)
        || Math.max(blockDocs, Math.max(groupBlocks, chunkPositions)) > MAX) {
      throw new IllegalArgumentException("impossible block sizes");
    }
  }

  /** Without positions, a list of few documents is small however large its frequencies are. */
  ListShape of(Features features) {
    return features.positions()
        ? this
        : new ListShape(blockDocs, groupBlocks, chunkPositions, shortDocs, ANY_REPEATS);
  }

  boolean isShort(int docFreq, long totalTermFreq) {
    return docFreq <= shortDocs && totalTermFreq - docFreq < shortRepeats;
  }
}
