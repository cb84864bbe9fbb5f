package org.gapwise.eval.size.sample;

import java.io.IOException;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;

/** The norms of the documents in some stripes, from which a postings writer computes impacts. */
final class SampledNorms extends NormsProducer {
  private final NormsProducer all;
  private final Stripes stripes;

  SampledNorms(NormsProducer all, Stripes stripes) {
    this.all = all;
    this.stripes = stripes;
  }

  @Override
  public NumericDocValues getNorms(FieldInfo field) throws IOException {
    NumericDocValues norms = all.getNorms(field);
    return new NumericDocValues() {
      private int doc = -1;

      @Override
      public long longValue() throws IOException {
        return norms.longValue();
      }

      @Override
      public boolean advanceExact(int target) throws IOException {
        doc = target;
        return norms.advanceExact(stripes.original(target));
      }

      @Override
      public int docID() {
        return doc;
      }

      @Override
      public int nextDoc() throws IOException {
        return advance(doc + 1);
      }

      @Override
      public int advance(int target) throws IOException {
        for (int next = target; next < stripes.documents(); next++) {
          if (advanceExact(next)) {
            return doc;
          }
        }
        doc = NO_MORE_DOCS;
        return doc;
      }

      @Override
      public long cost() {
        return stripes.documents();
      }
    };
  }

  @Override
  public void checkIntegrity() {
    // A checksum needs the whole file, which a sample is there to avoid.
  }

  @Override
  public void close() {
    // The segment owns its norms.
  }
}
