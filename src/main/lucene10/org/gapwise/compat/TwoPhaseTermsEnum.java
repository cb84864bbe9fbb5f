package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.BaseTermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A terms enum whose exact seeks have two phases, between which I/O may run. */
public abstract class TwoPhaseTermsEnum extends BaseTermsEnum {
  /** For subclasses. */
  protected TwoPhaseTermsEnum() {}

  @Override
  public final boolean seekExact(BytesRef target) throws IOException {
    return startSeek(target, false) && finishSeek(target);
  }

  @Override
  public final @Nullable IOBooleanSupplier prepareSeekExact(BytesRef target) throws IOException {
    return startSeek(target, true) ? () -> finishSeek(target) : null;
  }

  /** Finds where the term would be. Returns false if that shows it to be absent. */
  protected abstract boolean startSeek(BytesRef target, boolean prefetch) throws IOException;

  /** Looks for the term where {@link #startSeek} found that it would be. */
  protected abstract boolean finishSeek(BytesRef target) throws IOException;
}
