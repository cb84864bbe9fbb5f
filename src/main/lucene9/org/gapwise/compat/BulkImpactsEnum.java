package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.util.FixedBitSet;

/** Declares Lucene 10's bulk methods for subclasses to override. Lucene 9 calls none of them. */
public abstract class BulkImpactsEnum extends ImpactsEnum {
  /** For subclasses. */
  protected BulkImpactsEnum() {}

  public abstract void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException;

  public abstract int docIDRunEnd();

  public abstract int intoArray(int upTo, int[] docs) throws IOException;

  protected abstract int batchSize();

  protected abstract int nextBatch(int upTo, int[] docs, float[] freqs) throws IOException;
}
