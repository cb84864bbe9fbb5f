package org.gapwise.terms;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.postings.ListState;
import org.jspecify.annotations.Nullable;

/** All the terms of a field, in order, with every kind of seek. */
final class SeekingTermsEnum extends DictionaryEnum {
  private enum Position {
    /** On no term; the next is the first. */
    NONE,
    /** On the cursor's term. */
    CURSOR,
    /** On a term that came with its state, wherever the cursor is. */
    STATE,
    END
  }

  private final BytesRefBuilder stateTerm = new BytesRefBuilder();
  private Position position = Position.NONE;

  SeekingTermsEnum(FieldTerms field) {
    super(field);
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    try {
      TermCursor cursor = cursor();
      if (position == Position.NONE) {
        cursor.index().seek(0);
        cursor.enterBlock();
      } else if (position == Position.STATE) {
        cursor.seek(list.ord);
      }
      position = position != Position.END && cursor.nextTerm() ? Position.CURSOR : Position.END;
      return position == Position.END ? null : cursor.term();
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  protected boolean startSeek(BytesRef target, boolean prefetch) throws IOException {
    if (!field.spans(target)) {
      return false;
    }
    try {
      cursor().index().seek(target);
      if (prefetch) {
        cursor().prefetch();
      }
      return true;
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  protected boolean finishSeek(BytesRef target) throws IOException {
    try {
      boolean found = scanTo(target, true) == SeekStatus.FOUND;
      position = found ? Position.CURSOR : Position.NONE;
      return found;
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  @Override
  public SeekStatus seekCeil(BytesRef target) throws IOException {
    try {
      cursor().index().seek(target);
      SeekStatus status = scanTo(target, false);
      position = status == SeekStatus.END ? Position.END : Position.CURSOR;
      return status;
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  /** Scans the block that the index is on. */
  @SuppressWarnings("ReferenceEquality") // A caller may pass this enum's own buffer back.
  private SeekStatus scanTo(BytesRef target, boolean exact) throws IOException {
    TermCursor cursor = cursor();
    BytesRef sought = target.bytes == cursor.term().bytes ? BytesRef.deepCopyOf(target) : target;
    // Sorted seeks, as for deletes and sets of terms, go on from where the last one stopped.
    if (position != Position.CURSOR
        || cursor.index().block() != cursor.block()
        || cursor.term().compareTo(sought) >= 0) {
      cursor.enterBlock();
    }
    position = Position.NONE;
    return cursor.scanTo(sought, exact);
  }

  @Override
  public void seekExact(long ord) throws IOException {
    Objects.checkIndex(ord, field.size());
    try {
      cursor().seek(ord);
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
    position = Position.CURSOR;
  }

  @Override
  public void seekExact(BytesRef term, TermState state) {
    list.copyFrom(state);
    stateTerm.copyBytes(term);
    position = Position.STATE;
  }

  @Override
  ListState currentList() throws IOException {
    return position == Position.STATE ? list : super.currentList();
  }

  @Override
  public BytesRef term() throws IOException {
    return position == Position.STATE ? stateTerm.get() : super.term();
  }

  @Override
  public long ord() throws IOException {
    return position == Position.STATE ? list.ord : super.ord();
  }

  @Override
  public int docFreq() throws IOException {
    return position == Position.STATE ? list.docFreq() : super.docFreq();
  }

  @Override
  public long totalTermFreq() throws IOException {
    return position == Position.STATE ? list.totalTermFreq() : super.totalTermFreq();
  }
}
