package org.gapwise.eval.size.sample;

import java.io.IOException;
import java.util.Iterator;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader.FilterFields;
import org.apache.lucene.index.FilterLeafReader.FilterPostingsEnum;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.FilterLeafReader.FilterTermsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A stratum's terms and documents, as far as a postings writer reads them: in order, once. */
final class SampledFields extends FilterFields {
  private final Stratum stratum;

  SampledFields(Fields all, Stratum stratum) {
    super(all);
    this.stratum = stratum;
  }

  @Override
  public Terms terms(String field) throws IOException {
    return new FilterTerms(in.terms(field)) {
      @Override
      public TermsEnum iterator() throws IOException {
        return new SampledTerms(in.iterator(), stratum);
      }
    };
  }

  private static final class SampledTerms extends FilterTermsEnum {
    private final Iterator<BytesRef> sample;
    private final Stripes stripes;

    SampledTerms(TermsEnum all, Stratum stratum) {
      super(all);
      this.sample = stratum.sample().iterator();
      this.stripes = stratum.stripes();
    }

    @Override
    public @Nullable BytesRef next() throws IOException {
      return sample.hasNext() && in.seekExact(sample.next()) ? in.term() : null;
    }

    @Override
    public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
      PostingsEnum inner = reuse instanceof SampledList list ? list.unwrap() : null;
      return new SampledList(in.postings(inner, flags), stripes);
    }
  }

  private static final class SampledList extends FilterPostingsEnum {
    private final Stripes stripes;
    private int doc = -1;

    SampledList(PostingsEnum all, Stripes stripes) {
      super(all);
      this.stripes = stripes;
    }

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      int original = in.nextDoc();
      doc = stripes.ceiling(original);
      while (doc < stripes.documents() && stripes.original(doc) != original) {
        original = in.advance(stripes.original(doc));
        doc = stripes.ceiling(original);
      }
      doc = doc < stripes.documents() ? doc : NO_MORE_DOCS;
      return doc;
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }
  }
}
