package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.gapwise.hosts.process.Outcome;

/** Assertions on what a host printed and what it left on disk. */
final class Expect {
  private static final Set<String> OURS = Set.of("gwm", "gwi", "gwt", "gwd", "gwp");
  private static final Set<String> STOCK = Set.of("tmd", "tip", "tim", "doc", "pos");

  private Expect() {}

  static void contains(String text, String part) {
    assertTrue("no \"" + part + "\" in:\n" + text, text.contains(part));
  }

  static void failure(Outcome outcome, String message) {
    assertNotEquals(outcome.output(), 0, outcome.status());
    contains(outcome.output(), message);
  }

  /** Asserts that a tree has each of our files, and none of the stock format's. */
  static void gapwiseFiles(Path tree) throws IOException {
    assertEquals(tree.toString(), OURS, postingsExtensions(tree));
  }

  /** Asserts the reverse. */
  static void stockFiles(Path tree) throws IOException {
    assertEquals(tree.toString(), STOCK, postingsExtensions(tree));
  }

  static void fileEndingIn(Path tree, String suffix) throws IOException {
    List<String> names = names(tree);
    assertTrue(names.toString(), names.stream().anyMatch(name -> name.endsWith(suffix)));
  }

  private static Set<String> postingsExtensions(Path tree) throws IOException {
    // A completion field keeps its own format, which writes files like the stock format's.
    return names(tree).stream()
        .filter(name -> !name.contains("_Completion"))
        .map(FilenameUtils::getExtension)
        .filter(extension -> OURS.contains(extension) || STOCK.contains(extension))
        .collect(Collectors.toSet());
  }

  /** A live server may delete a file during the walk, which then starts again. */
  private static List<String> names(Path tree) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try (Stream<Path> files = Files.walk(tree)) {
        return files.map(file -> file.getFileName().toString()).toList();
      } catch (UncheckedIOException vanished) {
        if (attempt == 10) {
          throw vanished.getCause();
        }
      }
    }
  }
}
