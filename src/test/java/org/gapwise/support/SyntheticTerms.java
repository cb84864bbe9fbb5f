package org.gapwise.support;

import java.io.IOException;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.apache.lucene.index.FilterLeafReader.FilterTerms;
import org.apache.lucene.index.FilterLeafReader.FilterTermsEnum;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Terms and postings given by formulas, for values that no IndexWriter could be fed. */
public final class SyntheticTerms extends FilterTerms {
  /**
   * A postings list. Offsets start at the position and end {@code length} later.
   *
   * @param doc gives the document of each posting
   * @param position gives, for a posting and an occurrence in it, the position
   */
  public record Postings(
      int size,
      IntUnaryOperator doc,
      IntUnaryOperator freq,
      IntBinaryOperator position,
      int length) {
    public Postings(int size, IntUnaryOperator doc, IntUnaryOperator freq) {
      this(size, doc, freq, (posting, i) -> posting % 7 + 3 * i, 2);
    }
  }

  private final long count;
  private final LongFunction<BytesRef> term;
  private final LongFunction<Postings> postings;

  public SyntheticTerms(long count, LongFunction<BytesRef> term, LongFunction<Postings> postings) {
    super(noTerms());
    this.count = count;
    this.term = term;
    this.postings = postings;
  }

  /** Gives each list a term. */
  public static Terms of(List<Postings> lists) {
    return new SyntheticTerms(
        lists.size(), ord -> new BytesRef("t" + (100_000 + ord)), ord -> lists.get((int) ord));
  }

  private static Terms noTerms() {
    try {
      return Terms.getTerms(new ParallelLeafReader(), "");
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public TermsEnum iterator() {
    return new FilterTermsEnum(TermsEnum.EMPTY) {
      private long ord = -1;

      @Override
      public BytesRef next() {
        return ++ord < count ? term.apply(ord) : null;
      }

      @Override
      public PostingsEnum postings(PostingsEnum reuse, int flags) {
        return new Cursor(postings.apply(ord));
      }
    };
  }

  private static final class Cursor extends PostingsEnum {
    private final Postings list;
    private int index = -1;
    private int occurrence;
    private int position;

    Cursor(Postings list) {
      this.list = list;
    }

    @Override
    public int docID() {
      return index < 0 ? -1 : index < list.size ? list.doc.applyAsInt(index) : NO_MORE_DOCS;
    }

    @Override
    public int nextDoc() {
      index++;
      occurrence = 0;
      return docID();
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public long cost() {
      return list.size;
    }

    @Override
    public int freq() {
      return list.freq.applyAsInt(index);
    }

    @Override
    public int nextPosition() {
      position = list.position.applyAsInt(index, occurrence++);
      return position;
    }

    @Override
    public int startOffset() {
      return position;
    }

    @Override
    public int endOffset() {
      return (int) Math.min(Integer.MAX_VALUE, (long) position + list.length);
    }

    @Override
    public BytesRef getPayload() {
      return null;
    }
  }
}
