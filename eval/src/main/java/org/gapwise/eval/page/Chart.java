package org.gapwise.eval.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A chart, for a {@link Page} or a file of its own. */
public interface Chart {
  /** One {@code svg} element that refers to nothing outside itself. */
  String svg();

  /** Writes the chart as an SVG file. */
  default void write(Path file) throws IOException {
    Files.writeString(file, svg() + "\n");
  }
}
