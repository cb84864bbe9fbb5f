package org.gapwise.phrases;

/**
 * Follows the text with the size of its blocks. A reader decodes a block from its start, so small
 * ones are quick; they grow only while much of their bits go to text that earlier blocks have too.
 */
final class BlockSize {
  /** Without phrases, copies are all that there is, and they need a longer reach. */
  private static final int LEAST_WITHOUT_PHRASES = 4 << 10;

  private static final int LEAST = 1 << 10;

  /** Blocks grow beyond this only if most of their bits are missed. */
  private static final int USUAL_MOST = 16 << 10;

  /** The least text from which to judge. */
  private static final int PERIOD = 32 << 10;

  private final int least;

  /** Whether the text is mostly runs, of which even a large block is quick to decode. */
  private final boolean dense;

  private int target;
  private int bytes;
  private long bits;
  private long missedBits;

  BlockSize(Codebook book) {
    least = book.phrases() > PhraseCounts.BYTES ? LEAST : LEAST_WITHOUT_PHRASES;
    dense = book.bitsPerByte() > Parser.MOST_BITS;
    target = dense ? Codebook.MAX_BLOCK : USUAL_MOST / 2;
  }

  int target() {
    return target;
  }

  void observe(int blockBytes, int blockBits, int blockMissedBits) {
    bytes += blockBytes;
    bits += blockBits;
    missedBits += blockMissedBits;
    if (bytes < Math.max(PERIOD, target + target / 2)) {
      return;
    }
    double percent = 100.0 * missedBits / Math.max(1, bits);
    if (percent > percentToDouble(target)) {
      target = Math.min(2 * target, Codebook.MAX_BLOCK);
    } else if (2 * percent < percentToDouble(target / 2)) {
      target = missedBits == 0 ? least : Math.max(target / 2, least);
    }
    bytes = 0;
    bits = 0;
    missedBits = 0;
  }

  /** Returns the share of missed bits above which blocks of a size are too small. */
  private int percentToDouble(int size) {
    return dense ? 1 : size < USUAL_MOST ? 20 : 50;
  }
}
