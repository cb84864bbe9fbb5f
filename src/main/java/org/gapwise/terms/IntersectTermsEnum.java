package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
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

  /** The byte that all accepted terms end in, or -1. */
  private final int lastByte;

  /** Whether the cursor is on an accepted term that has not been returned yet. */
  private boolean pending;

  /**
   * Whether the last block ended in a rejected prefix. If not, as under a leading wildcard, trying
   * the automaton on a term before it is read and its last byte checked would be wasted.
   */
  private boolean rejecting = true;

  private boolean exhausted;

  IntersectTermsEnum(FieldTerms field, CompiledAutomaton compiled, @Nullable BytesRef startTerm)
      throws IOException {
    super(field);
    cursor = cursor();
    path = new AutomatonPath(new ByteAutomaton(compiled));
    BytesRef suffix = compiled.commonSuffixRef;
    lastByte =
        suffix == null || suffix.length == 0
            ? -1
            : suffix.bytes[suffix.offset + suffix.length - 1] & 0xFF;
    cursor.index().seek(startTerm == null ? path.firstBound() : startTerm);
    enterBlock();
    if (startTerm != null) {
      SeekStatus status = cursor.scanTo(startTerm, false);
      exhausted = status == SeekStatus.END;
      path.keep(0);
      pending = !exhausted && path.follow(cursor.term()) && status == SeekStatus.NOT_FOUND;
    }
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    if (pending) {
      pending = false;
      return cursor.term();
    }
    while (!exhausted) {
      while (cursor.nextEntry(path.rejected())) {
        if (acceptsEntry()) {
          return cursor.term();
        }
      }
      exhausted = !nextBlock();
    }
    return null;
  }

  private boolean acceptsEntry() {
    boolean followed = path.keep(cursor.prefix());
    if (rejecting && followed && cursor.steppedByte() >= 0 && !path.step(cursor.steppedByte())) {
      return false;
    }
    cursor.readRest();
    BytesRef term = cursor.term();
    boolean mayEnd =
        lastByte < 0 || (term.length > 0 && (term.bytes[term.length - 1] & 0xFF) == lastByte);
    return mayEnd && path.follow(term);
  }

  private boolean nextBlock() throws IOException {
    if (path.rejected() == AutomatonPath.NONE) {
      path.follow(cursor.term());
    }
    rejecting = path.rejected() != AutomatonPath.NONE;
    if (rejecting) {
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
    path.keep(0);
    path.follow(cursor.term());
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
