package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.util.BytesRef;

/** A terms enum whose exact seeks have two phases, which Lucene 9 always runs together. */
public abstract class TwoPhaseTermsEnum extends BaseTermsEnum {
  /** For subclasses. */
  protected TwoPhaseTermsEnum() {}

  @Override
  public final boolean seekExact(BytesRef target) throws IOException {
    return startSeek(target, false) && finishSeek(target);
  }

  /** Finds where the term would be. Returns false if that shows it to be absent. */
  protected abstract boolean startSeek(BytesRef target, boolean prefetch) throws IOException;

  /** Looks for the term where {@link #startSeek} found that it would be. */
  protected abstract boolean finishSeek(BytesRef target) throws IOException;
}
