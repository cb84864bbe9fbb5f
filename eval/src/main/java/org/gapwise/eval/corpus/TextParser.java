package org.gapwise.eval.corpus;

import java.io.IOException;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/** A whole file as one document. */
final class TextParser implements DocParser {
  private final Lines lines;
  private boolean done;

  TextParser(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Doc next() throws IOException {
    if (done) {
      return null;
    }
    done = true;
    StringBuilder text = new StringBuilder();
    for (String line = lines.next(); line != null; line = lines.next()) {
      lines.append(text, line, 1);
    }
    return new Doc("", "", text.toString().strip());
  }

  @Override
  public long place() {
    return 0;
  }
}
