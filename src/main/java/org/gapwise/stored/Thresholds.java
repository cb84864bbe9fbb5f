package org.gapwise.stored;

/**
 * The sizes, in bytes of text, at which a writer changes its ways. No reader depends on them, and
 * tests lower them to reach every way with small segments.
 *
 * @param phrases less text than this gets a model without phrases
 * @param holdBack how much a flush keeps in memory before it trains its first model
 * @param maxSample the most that any model is trained on
 * @param part a longer document is cut into blocks of about this size
 * @param maxBlock a block ends at this size, whatever the encoder advises
 */
record Thresholds(int phrases, int holdBack, int maxSample, int part, int maxBlock) {
  static final Thresholds DEFAULT =
      new Thresholds(
          Integer.getInteger("phrases", 128 << 10),
          Integer.getInteger("hold", 1 << 20),
          Integer.getInteger("maxsample", 8 << 20),
          64 << 10,
          112 << 10);
  static final int SHARE = Integer.getInteger("share", 4), ROOT = Integer.getInteger("root", 16);

  /** Returns how much of a text to train on: a share that falls as the text grows. */
  int sampleFor(long textBytes) {
    double root = Math.sqrt((double) textBytes * maxSample / ROOT);
    return (int) Math.max(1, Math.min(Math.min(textBytes / SHARE, maxSample), root));
  }
}
