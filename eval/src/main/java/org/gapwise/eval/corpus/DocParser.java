package org.gapwise.eval.corpus;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the documents of one file in one input format. */
interface DocParser {
  /** The next document, with an empty id if the file gives it none; null after the last. */
  @Nullable Doc next() throws IOException;

  /**
   * Where the last document was: its first line, its number among the elements of a list, or 0 if
   * it is the whole file.
   */
  long place();

  /** The name of the column or member with the text; null if there are none, or none was read. */
  default @Nullable String field() {
    return null;
  }

  /** The name of the list that the documents are in, or the empty string. */
  default String list() {
    return "";
  }
}
