package org.gapwise.eval.corpus;

import java.io.IOException;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/** One document a line. */
record LineParser(Lines lines) implements DocParser {
  @Override
  public @Nullable Doc next() throws IOException {
    String line = lines.nextNotBlank();
    return line == null ? null : new Doc("", "", line);
  }

  @Override
  public long place() {
    return lines.number();
  }
}
