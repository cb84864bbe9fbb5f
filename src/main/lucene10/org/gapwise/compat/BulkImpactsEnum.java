package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.FixedBitSet;

/** An enum with every bulk method that any supported Lucene calls. */
public abstract class BulkImpactsEnum extends ImpactsEnum {
  /** For subclasses. */
  protected BulkImpactsEnum() {}

  @Override
  public abstract void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException;

  @Override
  public abstract int docIDRunEnd();

  // Lucene declares this from 10.6 on, and the source also compiles against 10.4.
  @SuppressWarnings("MissingOverride")
  public abstract int intoArray(int upTo, int[] docs) throws IOException;

  @Override
  public final void nextPostings(int upTo, DocAndFloatFeatureBuffer buffer) throws IOException {
    buffer.growNoCopy(batchSize());
    buffer.size = nextBatch(upTo, buffer.docs, buffer.features);
  }

  /** Returns the most postings that {@link #nextBatch} yields. */
  protected abstract int batchSize();

  /**
   * Copies postings from the current one on, all before {@code upTo}, and moves past them. Returns
   * how many, which is 0 only if there are none.
   */
  protected abstract int nextBatch(int upTo, int[] docs, float[] freqs) throws IOException;
}
