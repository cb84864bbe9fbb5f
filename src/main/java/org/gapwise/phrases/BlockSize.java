package org.gapwise.phrases;

/**
 * Follows the text with the size of its blocks. A reader decodes a block from its start, so small
 * ones are quick; they grow only while much of their bits go to text that earlier blocks have too.
 */
final class BlockSize {
  /** Without phrases, copies are all that there is, and they need a longer reach. */
  private static final int LEAST_WITHOUT_PHRASES = Integer.getInteger("least0", 8192);

  private static final int LEAST = Integer.getInteger("least", 1024);
  private static final int USUAL_MOST = Integer.getInteger("most", 16 << 10);
  static final int UP = Integer.getInteger("up", 20), UP2 = Integer.getInteger("up2", 50);
  private static final int PERIOD = 32 << 10;

  private final int least;
  private int target = 8 << 10;
  private int bytes;
  private long bits;
  private long missedBits;

  BlockSize(Codebook book) {
    least = book.phrases() > PhraseCounts.BYTES ? LEAST : LEAST_WITHOUT_PHRASES;
  }

  int target() {
    return target;
  }

  void observe(int blockBytes, int blockBits, int blockMissedBits) {
    bytes += blockBytes;
    bits += blockBits;
    missedBits += blockMissedBits;
    if (bytes < Math.max(PERIOD, 2 * target)) {
      return;
    }
    long percent = 100 * missedBits / Math.max(1, bits);
    if (percent > percentToDouble(target)) {
      target = Math.min(2 * target, Codebook.MAX_BLOCK);
    } else if (2 * percent < percentToDouble(target / 2)) {
      target = Math.max(target / 2, least);
    }
    bytes = 0;
    bits = 0;
    missedBits = 0;
  }

  private static int percentToDouble(int size) {
    return size < USUAL_MOST ? UP : UP2;
  }
}
