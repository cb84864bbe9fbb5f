package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.gapwise.compat.TwoPhaseTermsEnum;
import org.gapwise.postings.ListState;
import org.jspecify.annotations.Nullable;

/** Answers for the term that a {@link TermCursor} is on. Subclasses move the cursor. */
abstract class DictionaryEnum extends TwoPhaseTermsEnum {
  final FieldTerms field;

  /** Describes the current term when postings are opened. */
  final ListState list = new ListState();

  /** Made on first use, which never comes if a query brings the term's state along. */
  private @Nullable TermCursor cursor;

  DictionaryEnum(FieldTerms field) {
    this.field = field;
  }

  final TermCursor cursor() throws IOException {
    if (cursor == null) {
      cursor = field.newCursor();
    }
    return cursor;
  }

  /** Returns {@link #list}, describing the current term. */
  ListState currentList() throws IOException {
    try {
      return cursor().describe(list);
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  public BytesRef term() throws IOException {
    return cursor().term();
  }

  @Override
  public long ord() throws IOException {
    return cursor().ord();
  }

  @Override
  public int docFreq() throws IOException {
    try {
      return cursor().docFreq();
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  public long totalTermFreq() throws IOException {
    try {
      return cursor().totalTermFreq();
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  public final TermState termState() throws IOException {
    ListState state = new ListState();
    state.copyFrom(currentList());
    return state;
  }

  @Override
  public final PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
    return field.postings().postings(currentList(), reuse, flags);
  }

  @Override
  public final ImpactsEnum impacts(int flags) throws IOException {
    return field.postings().impacts(currentList(), flags);
  }
}
