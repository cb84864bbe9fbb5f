package org.gapwise.eval.corpus;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gapwise.eval.console.UserError;

/** The files under a folder that may hold documents. */
final class Folder {
  /** What desktops, editors, Hadoop and an unfinished run of this tool leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)\\..*|.*~|~\\$.*|thumbs\\.db|desktop\\.ini|__MACOSX|_SUCCESS|gapwise-unfinished-.*");

  private static final Pattern MEDIA =
      Pattern.compile("png|jpe?g|gif|webp|bmp|ico|svg|tiff?|pdf|mp[34]|wav|woff2?|ttf");
  private static final Pattern STRUCTURED = Pattern.compile("json|jsonl|ndjson|csv|tsv|tab");

  /** What exports and projects keep beside their documents. */
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)(.*[-._])?(package|manifest|meta|metadata|info|schema|mappings?|settings|alias|analyzer|template)\\.json");

  private Folder() {}

  /** The files in the order of their paths, without litter. */
  static List<Path> files(Path path) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        path,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return !directory.equals(path) && isLitter(directory)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isLitter(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            // A link back to a folder above leads only to files that are read anyway.
            if (failure instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
    Collections.sort(files);
    if (files.stream()
        .anyMatch(file -> file.getFileName().toString().matches("segments_[0-9a-z]+"))) {
      throw new UserError(
          path
              + " holds a Lucene index, not documents; to measure an index, name the directory with"
              + " its segments_N file");
    }
    // Reuters-21578 comes with a README, a DTD and lists of categories, which are not stories.
    List<Path> stories =
        files.stream()
            .filter(file -> FormatDetection.extension(file.toString()).equals("sgm"))
            .toList();
    return stories.isEmpty() ? files : stories;
  }

  /** Whether a file is an image, a sound or the like, by its name. */
  static boolean isMedia(Path file) {
    return MEDIA.matcher(FormatDetection.extension(file.toString())).matches();
  }

  /** Whether a file is named like a manifest, an index's mapping or the like. */
  static boolean isDescription(String name) {
    return DESCRIPTION.matcher(Path.of(name).getFileName().toString()).matches();
  }

  /** Whether a file's name promises text, so that it is an error if it holds none. */
  static boolean promisesText(Path file) {
    return isStructured(file) || FormatDetection.extension(file.toString()).equals("txt");
  }

  /** Whether no more of the files are JSON or tables than are plain text. */
  static boolean mostlyText(List<Path> files) {
    long structured = files.stream().filter(Folder::isStructured).count();
    return 2 * structured <= files.stream().filter(file -> !isMedia(file)).count();
  }

  private static boolean isStructured(Path file) {
    return STRUCTURED.matcher(FormatDetection.extension(file.toString())).matches();
  }

  private static boolean isLitter(Path file) {
    return LITTER.matcher(file.getFileName().toString()).matches();
  }
}
