package org.gapwise.terms;

import java.io.IOException;
import java.util.Objects;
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

  /** What all accepted terms end in; it may be empty. */
  private final BytesRef suffix;

  private final @Nullable SuffixFilter filter;

  /** Whether the cursor is on an accepted term that has not been returned yet. */
  private boolean pending;

  /**
   * Whether the previous block ended in a rejected prefix. If not, as under a leading wildcard,
   * trying the automaton on a term before it is read and its last byte checked would be wasted.
   */
  private boolean rejecting = true;

  private boolean exhausted;

  IntersectTermsEnum(FieldTerms field, CompiledAutomaton compiled, @Nullable BytesRef startTerm)
      throws IOException {
    super(field);
    cursor = cursor();
    path = new AutomatonPath(new ByteAutomaton(compiled));
    suffix = Objects.requireNonNullElseGet(compiled.commonSuffixRef, BytesRef::new);
    filter = field.newFilter(suffix);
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
    try {
      return find();
    } catch (RuntimeException | IOException failure) {
      throw field.damaged(failure);
    }
  }

  private @Nullable BytesRef find() throws IOException {
    while (!exhausted) {
      SuffixFilter candidates = rejecting || !cursor.isCoded() ? null : filter;
      if (candidates != null) {
        if (findBySuffix(candidates)) {
          return cursor.term();
        }
        exhausted = !nextBlockBySeparator();
      } else if (rejecting || suffix.length == 0 ? cursor.nextAccepted(path) : findByLastByte()) {
        return cursor.term();
      } else {
        exhausted = !nextBlock();
      }
    }
    return null;
  }

  /** Moves to the block's next accepted term, if it has one, and reads all on the way. */
  private boolean findByLastByte() {
    while (cursor.nextEntry(path.rejected())) {
      path.keep(cursor.prefix());
      cursor.readRest();
      if (accepts(cursor.term())) {
        return true;
      }
    }
    return false;
  }

  /** Does the same faster, in a block where the automaton will reject few prefixes. */
  private boolean findBySuffix(SuffixFilter candidates) {
    while (cursor.nextCandidate(candidates)) {
      path.keep(0);
      if (accepts(cursor.term())) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(BytesRef term) {
    byte last = suffix.bytes[suffix.offset + suffix.length - 1];
    return term.length >= suffix.length && term.bytes[term.length - 1] == last && path.follow(term);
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

  /** Moves on from a block whose last term was not read. */
  private boolean nextBlockBySeparator() throws IOException {
    if (cursor.isLastBlock()) {
      return false;
    }
    cursor.index().seek(cursor.block() + 1);
    enterBlock();
    rejecting = path.rejected() != AutomatonPath.NONE;
    return true;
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
