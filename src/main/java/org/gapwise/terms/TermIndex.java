package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * A cursor over the separators of a field's term blocks. A block's separator is the least term that
 * a search for it can start from.
 */
public interface TermIndex {
  /** Moves to the one block that can hold {@code target}, and returns its number. */
  long seek(BytesRef target) throws IOException;

  /** Like {@link #seek(BytesRef)}, for a target that is no less than the current separator. */
  long seekForward(BytesRef target) throws IOException;

  /** Moves to the block that has this number. */
  void seek(long number) throws IOException;

  /** Returns the number of the current block, or -1 before the first move. */
  long block();

  /** Returns where the current block starts. */
  long pointer();

  /** Copies the current separator to a target that has the offset 0, and room for one more byte. */
  void separator(BytesRef target);
}
