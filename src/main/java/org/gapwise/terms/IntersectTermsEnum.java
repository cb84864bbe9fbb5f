package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.gapwise.compat.ByteAutomaton;
import org.jspecify.annotations.Nullable;

/**
 * The terms that an automaton accepts. Within a block it resumes the automaton from each term's
 * prefix, and passes over the terms of a rejected prefix without decoding them; or, if all accepted
 * terms end alike, it looks for that suffix first. At the end of a block it jumps, through the
 * index, to the next that can hold an accepted term.
 */
final class IntersectTermsEnum extends DictionaryEnum {
  private final TermCursor cursor;
  private final AutomatonPath path;
  private final @Nullable SuffixFilter filter;

  /** Whether the cursor is on an accepted term that has not been returned yet. */
  private boolean pending;

  /** Whether the cursor is in the block of the start term, too far on for a filter. */
  private boolean midBlock;

  private boolean exhausted;

  IntersectTermsEnum(FieldTerms field, CompiledAutomaton compiled, @Nullable BytesRef startTerm)
      throws IOException {
    super(field);
    cursor = cursor();
    path = new AutomatonPath(new ByteAutomaton(compiled));
    BytesRef suffix = compiled.commonSuffixRef;
    filter = suffix == null || suffix.length == 0 ? null : field.newFilter(suffix);
    cursor.index().seek(startTerm == null ? path.firstBound() : startTerm);
    enterBlock();
    if (startTerm != null) {
      SeekStatus status = cursor.scanTo(startTerm, false);
      exhausted = status == SeekStatus.END;
      midBlock = true;
      pending = !exhausted && followAnew() && status == SeekStatus.NOT_FOUND;
    }
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    if (pending) {
      pending = false;
      return cursor.term();
    }
    try {
      while (!exhausted) {
        if ((filter == null || midBlock) ? cursor.nextAccepted(path) : findBySuffix(filter)) {
          return cursor.term();
        }
        exhausted = !(filter == null ? nextBlockByLastTerm() : nextBlockBySeparator());
      }
      return null;
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  /** Moves to the block's next accepted term, if it has one. */
  private boolean findBySuffix(SuffixFilter candidates) {
    while (cursor.nextCandidate(candidates)) {
      if (followAnew()) {
        return true;
      }
    }
    return false;
  }

  private boolean nextBlockByLastTerm() throws IOException {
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

  /** Moves on from a block whose last term may not have been read. */
  private boolean nextBlockBySeparator() throws IOException {
    if (cursor.isLastBlock()) {
      return false;
    }
    TermIndex index = cursor.index();
    index.seek(cursor.block() + 1);
    index.separator(cursor.term());
    if (!followAnew() && path.rejected() != AutomatonPath.NONE) {
      BytesRef bound = path.boundAfter(cursor.term().bytes);
      if (bound == null) {
        return false;
      }
      index.seekForward(bound);
    }
    midBlock = false;
    cursor.enterBlock();
    return true;
  }

  private void enterBlock() throws IOException {
    cursor.enterBlock();
    followAnew();
  }

  /** Leads the path along the cursor's term from its start, and returns whether it is accepted. */
  private boolean followAnew() {
    path.keep(0);
    return path.follow(cursor.term());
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
