package org.gapwise.eval.corpus;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the input. Whatever is null is worked out from the files.
 *
 * @param skipBad whether a record that cannot be read is counted, or else ends the run
 */
public record ReadSettings(
    @Nullable String field,
    @Nullable Charset encoding,
    @Nullable InputFormat format,
    boolean skipBad) {
  /** Leaves everything to detection. */
  public static final ReadSettings DETECT = new ReadSettings(null, null, null, false);
}
