package org.gapwise.eval.size.sample;

/**
 * Evenly spaced runs of a segment's documents, numbered from 0 as if nothing lay between them.
 *
 * @param start the first document of the first run
 * @param stride the distance from one run's start to the next's
 */
record Stripes(int count, int width, int start, int stride) {
  /**
   * About a share of the documents in up to {@code runs} runs; {@code phase} in [0, 1) moves them.
   */
  static Stripes of(int maxDoc, double share, int runs, double phase) {
    int count = (int) Math.max(1, Math.min(runs, Math.min(1, share) * maxDoc));
    int stride = maxDoc / count;
    int width = (int) Math.max(1, Math.min(stride, share * stride));
    return width == stride
        ? new Stripes(1, maxDoc, 0, maxDoc)
        : new Stripes(count, width, (int) (phase * (stride - width + 1)), stride);
  }

  int documents() {
    return count * width;
  }

  /** The segment's number for one of {@link #documents}. */
  int original(int doc) {
    return start + doc / width * stride + doc % width;
  }

  /** The first of {@link #documents}, or their count, that is not before one of the segment's. */
  int ceiling(int original) {
    if (original < start) {
      return 0;
    }
    long run = ((long) original - start) / stride;
    long doc = run * width + Math.min(width, (original - start) % stride);
    return (int) Math.min(documents(), doc);
  }
}
