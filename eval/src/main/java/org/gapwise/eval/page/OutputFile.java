package org.gapwise.eval.page;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** The file that a page or a chart goes to. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Fails now, before long work, if charts cannot be drawn, if the file cannot be written, or if it
   * is or lies in one of the command's inputs.
   */
  public static void check(Path file, @Nullable Path... inputs) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    if (parent == null || Files.isDirectory(file)) {
      throw new UserError(file + " is a directory, not a file to write");
    }
    if (!Files.isDirectory(parent)) {
      throw new UserError("cannot write " + file + ": " + parent + " is not a directory");
    }
    if (!Files.isWritable(Files.exists(file) ? file : parent)) {
      throw new AccessDeniedException(file.toString());
    }
    for (Path input : inputs) {
      if (input != null && isWithin(file, input)) {
        throw new UserError("will not write " + file + ": it would change the input " + input);
      }
    }
    Svg.requireFonts();
  }

  /** Whether a path, which need not exist, is another or lies under it, by whatever links. */
  public static boolean isWithin(Path path, Path other) throws IOException {
    Path existing = path.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    return existing != null
        && Files.exists(other)
        && existing.toRealPath().startsWith(other.toRealPath());
  }
}
