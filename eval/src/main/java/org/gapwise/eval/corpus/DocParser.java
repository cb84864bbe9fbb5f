package org.gapwise.eval.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the documents of one file in one input format. */
interface DocParser {
  /** The next document, with an empty id if the file gives it none; null after the last. */
  @Nullable Doc next() throws IOException;

  /** The line on which the document that was last returned began, or 0 if it is the whole file. */
  long line();
}
