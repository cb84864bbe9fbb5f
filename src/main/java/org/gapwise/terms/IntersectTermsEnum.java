package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.gapwise.compat.ByteAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * The terms that an automaton accepts. Within a block it resumes the automaton from each term's
 * prefix, and passes over the terms of a rejected prefix without decoding them. At the end of a
 * block it jumps, through the index, to the next that can hold an accepted term.
 */
final class IntersectTermsEnum extends DictionaryEnum {
  private final TermCursor cursor;
  private final AutomatonPath path;

  /** Whether the cursor is on an accepted term that has not been returned yet. */
  private boolean pending;

  private boolean exhausted;

  IntersectTermsEnum(FieldTerms field, ByteAutomaton automaton, @Nullable BytesRef startTerm)
      throws IOException {
    super(field);
    cursor = cursor();
    path = new AutomatonPath(automaton);
    cursor.index().seek(startTerm == null ? path.firstBound() : startTerm);
    enterBlock();
    if (startTerm != null) {
      SeekStatus status = cursor.scanTo(startTerm, false);
      exhausted = status == SeekStatus.END;
      pending = !exhausted && path.follow(cursor.term(), 0) && status == SeekStatus.NOT_FOUND;
    }
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    if (pending) {
      pending = false;
      return cursor.term();
    }
    while (!exhausted) {
      while (cursor.nextEntry()) {
        if (cursor.prefix() <= path.rejected() && acceptsEntry()) {
          return cursor.term();
        }
      }
      exhausted = !nextBlock();
    }
    return null;
  }

  private boolean acceptsEntry() {
    int from = cursor.prefix();
    int stepped = cursor.applyStep();
    if (stepped >= 0 && !path.step(from++, stepped)) {
      return false;
    }
    cursor.readRest();
    return path.follow(cursor.term(), from);
  }

  private boolean nextBlock() throws IOException {
    if (path.rejected() != AutomatonPath.NONE) {
      BytesRef bound = path.boundAfter(cursor.term().bytes);
      if (bound == null) {
        return false;
      }
      if (cursor.index().seekForward(bound) > cursor.block() + 1) {
        enterBlock();
        return true;
      }
    }
    return cursor.nextBlock();
  }

  private void enterBlock() throws IOException {
    cursor.enterBlock();
    path.follow(cursor.term(), 0);
  }

  @Override
  protected boolean startSeek(BytesRef target, boolean prefetch) {
    throw cannotSeek();
  }

  @Override
  protected boolean finishSeek(BytesRef target) {
    throw cannotSeek();
  }

  @Override
  public SeekStatus seekCeil(BytesRef target) {
    throw cannotSeek();
  }

  @Override
  public void seekExact(long ord) {
    throw cannotSeek();
  }

  @Override
  public void seekExact(BytesRef term, TermState state) {
    throw cannotSeek();
  }

  private static UnsupportedOperationException cannotSeek() {
    return new UnsupportedOperationException("the terms of an intersection cannot be sought");
  }
}
