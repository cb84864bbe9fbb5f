package org.gapwise.eval.corpus;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user said about the input. Whatever is null is worked out from the files. */
public record ReadSettings(
    @Nullable String field, @Nullable Charset encoding, @Nullable InputFormat format) {
  /** Leaves everything to detection. */
  public static final ReadSettings DETECT = new ReadSettings(null, null, null);
}
