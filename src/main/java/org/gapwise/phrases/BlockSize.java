package org.gapwise.phrases;

/**
 * Follows the text with the size of its blocks. A reader decodes a block from its start, so small
 * ones are quick; they grow only while much of their bits go to text that earlier blocks have too.
 */
final class BlockSize {
  private static final int LEAST = 1280;

  /** Blocks grow beyond this only if most of their bits are missed. */
  private static final int USUAL_MOST = 4 * LEAST;

  /** The least text from which to judge. */
  private static final int PERIOD = 16 << 10;

  private final boolean hasPhrases;

  /** Whether the text is mostly runs, of which even a large block is quick to decode. */
  private final boolean dense;

  private int target;
  private int bytes;
  private long bits;
  private long missedBits;
  private long missedRunBits;

  BlockSize(Codebook book) {
    hasPhrases = book.hasPhrases();
    dense = book.bitsPerByte() > Parser.MOST_BITS;
    target = dense ? Codebook.MAX_BLOCK : USUAL_MOST;
  }

  int target() {
    return target;
  }

  /** Takes note of the block that a parser has just parsed. */
  void observe(int blockBytes, Parser parser) {
    bytes += blockBytes;
    bits += parser.bits();
    missedBits += parser.missedBits();
    missedRunBits += parser.missedRunBits();
    // The very first block can miss nothing, so no block is judged alone.
    if (bytes < PERIOD || bytes == blockBytes) {
      return;
    }
    if (excess(target) > 1) {
      boolean farTooSmall = !hasPhrases && target >= USUAL_MOST && excess(target) > 2;
      target = farTooSmall ? Codebook.MAX_BLOCK : Math.min(2 * target, Codebook.MAX_BLOCK);
    } else if (excess(target / 2) < 0.5) {
      target = missedBits == 0 ? LEAST : Math.max(target / 2, LEAST);
    }
    bytes = 0;
    bits = 0;
    missedBits = 0;
    missedRunBits = 0;
  }

  /**
   * Returns the missed bits over what blocks of a size may miss. They may miss few in runs, where
   * no code wins back what Lucene's default would save by its large blocks.
   */
  private double excess(int size) {
    // Without phrases, even prose misses much in small blocks, and copies are the only large gain.
    double allowed =
        hasPhrases ? (size < USUAL_MOST ? 0.2 : 0.7) : (size < USUAL_MOST ? 0.3 : 0.45);
    return Math.max(missedBits / allowed, missedRunBits / (dense ? 0.01 : hasPhrases ? 0.2 : 0.04))
        / (double) Math.max(1, bits);
  }
}
