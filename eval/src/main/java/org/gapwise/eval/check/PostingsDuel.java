package org.gapwise.eval.check;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.ToStringUtils;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** Walks two encodings of the same postings in step, and fails at their first difference. */
public final class PostingsDuel {
  private final String challenger;
  private final Progress progress;

  /** A duel that blames {@code challenger} for a difference, and takes a step for each posting. */
  public PostingsDuel(String challenger, Progress progress) {
    this.challenger = challenger;
    this.progress = progress;
  }

  /** How many steps of progress a duel over the whole index takes. */
  public static long steps(IndexReader index) throws IOException {
    long postings = 0;
    for (LeafReaderContext leaf : index.leaves()) {
      for (String field : FieldInfos.getIndexedFields(leaf.reader())) {
        postings += Terms.getTerms(leaf.reader(), field).getSumDocFreq();
      }
    }
    return postings;
  }

  /** Checks every field of a segment. */
  public void check(LeafReader expected, LeafReader actual) throws IOException {
    Set<String> fields = new TreeSet<>(FieldInfos.getIndexedFields(expected));
    fields.addAll(FieldInfos.getIndexedFields(actual));
    for (String field : fields) {
      check(field, expected.terms(field), actual.terms(field));
    }
  }

  /** Checks statistics, terms, documents, frequencies, positions, offsets and payloads. */
  public void check(String field, @Nullable Terms expected, @Nullable Terms actual)
      throws IOException {
    if (expected == null || actual == null) {
      Terms present = expected == null ? actual : expected;
      if (present != null && present.iterator().next() != null) {
        throw difference(field, "whether it has terms");
      }
      return;
    }
    if (expected.getDocCount() != actual.getDocCount()
        || expected.getSumDocFreq() != actual.getSumDocFreq()
        || expected.getSumTotalTermFreq() != actual.getSumTotalTermFreq()) {
      throw difference(field, "its statistics");
    }
    TermsEnum expectedTerms = expected.iterator();
    TermsEnum actualTerms = actual.iterator();
    int flags = expected.hasPositions() ? PostingsEnum.ALL : PostingsEnum.FREQS;
    PostingsEnum expectedList = null;
    PostingsEnum actualList = null;
    for (BytesRef term = expectedTerms.next(); term != null; term = expectedTerms.next()) {
      if (!term.equals(actualTerms.next())
          || expectedTerms.docFreq() != actualTerms.docFreq()
          || expectedTerms.totalTermFreq() != actualTerms.totalTermFreq()) {
        throw difference(field, "the term " + ToStringUtils.bytesRefToString(term));
      }
      expectedList = expectedTerms.postings(expectedList, flags);
      actualList = actualTerms.postings(actualList, flags);
      if (!sameList(expectedList, actualList, expected.hasPositions())) {
        throw difference(
            field,
            "the postings of "
                + ToStringUtils.bytesRefToString(term)
                + " at document "
                + Math.min(expectedList.docID(), actualList.docID()));
      }
      progress.step(expectedTerms.docFreq());
    }
    if (actualTerms.next() != null) {
      throw difference(field, "an extra term");
    }
  }

  private static boolean sameList(PostingsEnum expected, PostingsEnum actual, boolean positions)
      throws IOException {
    while (expected.nextDoc() == actual.nextDoc()) {
      if (expected.docID() == NO_MORE_DOCS) {
        return true;
      }
      if (expected.freq() != actual.freq() || (positions && !samePositions(expected, actual))) {
        return false;
      }
    }
    return false;
  }

  private static boolean samePositions(PostingsEnum expected, PostingsEnum actual)
      throws IOException {
    for (int left = expected.freq(); left > 0; left--) {
      if (expected.nextPosition() != actual.nextPosition()
          || expected.startOffset() != actual.startOffset()
          || expected.endOffset() != actual.endOffset()
          || !Objects.equals(expected.getPayload(), actual.getPayload())) {
        return false;
      }
    }
    return true;
  }

  private UserError difference(String field, String what) {
    return new UserError("postings differ in " + challenger + ": field " + field + ", " + what);
  }
}
