package org.gapwise.eval.index;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.TerminalText;
import org.gapwise.eval.console.UserError;

/**
 * The indexes under a folder that is not one itself, such as a server's data folder. This is also
 * the shape of its JSON.
 *
 * @param indexes largest first
 */
public record DataFolder(String source, List<Found> indexes) {
  /** A folder with a commit, and the size of all its files. */
  public record Found(String path, long bytes) {}

  /** Looks under a path, which may be anything or nothing. */
  public static DataFolder of(Path path) throws IOException {
    List<Found> found = new ArrayList<>();
    if (Files.isDirectory(path) && !SourceIndex.isIndex(path)) {
      Files.walkFileTree(
          path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Finder(path, found));
    }
    found.sort(Comparator.comparingLong(Found::bytes).reversed().thenComparing(Found::path));
    return new DataFolder(path.toString(), found);
  }

  /** Fails, with the folder to name instead, if a path is part of an index or has some under it. */
  public static void refuseNearMiss(Path path) throws IOException {
    Path parent = Objects.requireNonNullElse(path.getParent(), Path.of("."));
    if (Files.isRegularFile(path)
        && String.valueOf(path.getFileName())
            .matches("_[0-9a-z]+(_.*)?\\..*|segments_.*|write\\.lock")
        && SourceIndex.isIndex(parent)) {
      throw new UserError(path + " is one file of an index; name its folder, " + parent);
    }
    List<Found> indexes = of(path).indexes();
    if (!indexes.isEmpty()) {
      throw new UserError(
          "%s is a folder with Lucene indexes under it; name one, such as %s (to list them: gapwise inspect %s)"
              .formatted(path, indexes.get(0).path(), TerminalText.quoted(path.toString())));
    }
  }

  /** Prints the list, and how to go on with a command. */
  public void print(PrintWriter out, String command) {
    out.printf(
        "%s is not an index, but has %s under it:%n",
        TerminalText.safe(source), Table.count(indexes.size()));
    Table table = new Table(1, "index", "MB");
    indexes.forEach(one -> table.row(one.path(), Table.decimal((double) one.bytes() / 1e6, 2)));
    table.print(out);
    out.printf(
        "%nName one: gapwise %s %s%n",
        command, TerminalText.safe(TerminalText.quoted(indexes.get(0).path())));
  }

  private static final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<Found> found;

    Finder(Path root, List<Found> found) {
      this.root = root;
      this.found = found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
        throws IOException {
      // OpenSearch keeps its cluster's state in an index too, and hidden folders are never read.
      String name = String.valueOf(directory.getFileName());
      if (name.matches("_state|\\.[^.].*|gapwise-unfinished-.*") && !directory.equals(root)) {
        return FileVisitResult.SKIP_SUBTREE;
      } else if (SourceIndex.isIndex(directory)) {
        try (Stream<Path> files = Files.list(directory)) {
          // A file that a live index has just deleted has a length of 0.
          found.add(
              new Found(
                  directory.toString(), files.mapToLong(file -> file.toFile().length()).sum()));
        }
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      return FileVisitResult.CONTINUE;
    }
  }
}
