package org.gapwise.eval.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.console.UserError;

/**
 * An empty directory that is to receive an index. The files are written to a subdirectory and moved
 * up when all is well, the commit last, so that the directory never holds half an index.
 */
public final class Destination implements Closeable {
  private static final String STAGING_PREFIX = "gapwise-unfinished-";

  private final Path path;
  private final boolean created;
  private final Scratch staging;

  /** Takes a directory that is empty or does not exist yet. */
  public Destination(Path path) throws IOException {
    this.path = path;
    this.created = !Files.exists(path);
    if (created) {
      Files.createDirectories(path);
      // For Ctrl-C. This runs after scratch space is removed, and spares a directory with files.
      path.toFile().deleteOnExit();
    } else if (!Files.isDirectory(path)) {
      throw new NotDirectoryException(path.toString());
    }
    refuseIfOccupied(list(path));
    this.staging = Scratch.in(path, STAGING_PREFIX);
  }

  /** Where to write the index. */
  public Path staging() {
    return staging.root();
  }

  /** Moves the index, whose files have been synced, into place. */
  public void publish() throws IOException {
    // Another run may have taken the directory at the same moment.
    refuseIfOccupied(list(path).stream().filter(entry -> !entry.equals(staging())).toList());
    Files.deleteIfExists(staging().resolve(IndexWriter.WRITE_LOCK_NAME));
    List<Path> files = list(staging());
    Scratch.withoutInterruption(
        () -> {
          moveUp(files.stream().filter(file -> !isCommit(file)).toList());
          moveUp(files.stream().filter(Destination::isCommit).toList());
        });
  }

  @Override
  public void close() throws IOException {
    staging.close();
    if (created && list(path).isEmpty()) {
      Files.deleteIfExists(path);
    }
  }

  private void moveUp(List<Path> files) throws IOException {
    for (Path file : files) {
      Files.move(file, path.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }
    IOUtils.fsync(path, true);
  }

  private void refuseIfOccupied(List<Path> entries) {
    if (entries.size() == 1 && entries.get(0).getFileName().toString().startsWith(STAGING_PREFIX)) {
      throw new UserError(
          path
              + " is not empty: another run is writing to it, or was killed and left "
              + entries.get(0)
              + ", which can be removed");
    } else if (!entries.isEmpty()) {
      throw new UserError(path + " is not empty; name a new or empty directory");
    }
  }

  private static boolean isCommit(Path file) {
    return file.getFileName().toString().startsWith(IndexFileNames.SEGMENTS);
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.toList();
    }
  }
}
