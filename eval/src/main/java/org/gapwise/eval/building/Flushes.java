package org.gapwise.eval.building;

import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;

/**
 * How documents become segments.
 *
 * @param every the documents in a flush, or {@link #BY_MEMORY}. Documents so large that they fill
 *     128 MB first are flushed sooner.
 * @param merged whether the index ends as one segment, in the order of the corpus and with no
 *     compound file. If not, merges and compound files are left to Lucene's defaults.
 */
public record Flushes(int every, boolean merged) {
  /** Flushes whenever the writer's buffer is full. */
  public static final int BY_MEMORY = IndexWriterConfig.DISABLE_AUTO_FLUSH;

  /** The quickest way to one segment. */
  public static final Flushes FEWEST = new Flushes(BY_MEMORY, true);

  private static final int RAM_BUFFER_MB = 64;

  IndexWriterConfig configure(IndexWriterConfig config) {
    config.setRAMBufferSizeMB(every == BY_MEMORY ? RAM_BUFFER_MB : 2 * RAM_BUFFER_MB);
    config.setMaxBufferedDocs(every);
    if (merged) {
      LogByteSizeMergePolicy inOrder = new LogByteSizeMergePolicy();
      inOrder.setNoCFSRatio(0);
      config.setMergePolicy(inOrder).setUseCompoundFile(false);
    }
    return config;
  }
}
