package org.gapwise.eval.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FileSwitchDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Destination;
import org.gapwise.eval.index.SourceIndex;

/** Copies an index into another format, and commits the copy only once it has been verified. */
public final class Conversion {
  private Conversion() {}

  /** Converts into a directory that is empty or new. A failure leaves it as it was. */
  public static void run(SourceIndex source, Format format, Path target) throws IOException {
    run(source, format, target, FSDirectory::open);
  }

  static void run(
      SourceIndex source, Format format, Path target, IOFunction<Path, Directory> opener)
      throws IOException {
    if (realPath(target).startsWith(source.path().toRealPath())) {
      throw new UserError("the copy must lie outside the source, " + source.path());
    }
    try (Destination destination = new Destination(target);
        Directory disk = opener.apply(destination.staging());
        Directory memory = new ByteBuffersDirectory()) {
      // Only a commit's file has no extension. While that is in memory, a kill leaves no index.
      Directory copy = new FileSwitchDirectory(Set.of(""), memory, disk, false);
      IndexCopy.write(source.reader(), format, copy);
      CopyCheck.verify(source.reader(), format, copy);
      for (String commit : memory.listAll()) {
        disk.copyFrom(memory, commit, commit, IOContext.DEFAULT);
        disk.sync(List.of(commit));
      }
      destination.publish();
    }
  }

  /** Resolves links in as much of the path as exists. */
  private static Path realPath(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    return Files.exists(absolute)
        ? absolute.toRealPath()
        : realPath(Objects.requireNonNull(absolute.getParent()))
            .resolve(absolute.getFileName())
            .normalize();
  }
}
