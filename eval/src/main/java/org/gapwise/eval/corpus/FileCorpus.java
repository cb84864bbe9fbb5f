package org.gapwise.eval.corpus;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.apache.lucene.util.IOSupplier;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** The documents in a file, or in the files under a folder in the order of their paths. */
final class FileCorpus implements Corpus {
  /** What desktops, editors and an unfinished run of this tool leave in a folder. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?i)\\..*|.*~|~\\$.*|thumbs\\.db|desktop\\.ini|__MACOSX|gapwise-unfinished-.*");

  private final Path path;
  private final ReadSettings settings;
  private final AtomicBoolean opened = new AtomicBoolean();

  FileCorpus(Path path, ReadSettings settings) {
    this.path = path;
    this.settings = settings;
  }

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public boolean read(Sink sink) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isOther() && opened.getAndSet(true)) {
      throw new UserError(
          path + " is a pipe, and this command reads its input more than once; save it to a file");
    }
    boolean folder = attributes.isDirectory();
    boolean[] any = {false};
    Sink counting =
        doc -> {
          any[0] = true;
          return sink.accept(doc);
        };
    for (Path file : folder ? files() : List.of(path)) {
      if (!read(file, folder, counting)) {
        return false;
      }
    }
    if (!any[0]) {
      throw new UserError(path + " holds no documents");
    }
    return true;
  }

  private boolean read(Path file, boolean inFolder, Sink sink) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Lines lines = reading(file, () -> new Lines(in, file.toString(), settings.encoding()));
      DocParser parser = reading(file, () -> FormatDetection.parser(lines, settings, inFolder));
      String name = (inFolder ? path.relativize(file) : file.getFileName()).toString();
      for (Doc doc = next(file, parser); doc != null; doc = next(file, parser)) {
        if (!sink.accept(doc.id().isEmpty() ? located(doc, name, parser.line(), inFolder) : doc)) {
          return false;
        }
      }
      return true;
    }
  }

  /** The document with the place where it was found as its id. */
  private static Doc located(Doc doc, String file, long line, boolean inFolder) {
    String id = line == 0 ? file : (inFolder ? file + ":" : "") + line;
    return new Doc(id, doc.title(), doc.text());
  }

  private static @Nullable Doc next(Path file, DocParser parser) {
    try {
      return parser.next();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static <T> T reading(Path file, IOSupplier<T> step) {
    try {
      return step.get();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** A decompressor's complaint does not name the file. */
  private static UserError unreadable(Path file, IOException cause) {
    String problem = cause instanceof EOFException ? "it is cut short" : cause.getMessage();
    return new UserError("cannot read " + file + ": " + problem, cause);
  }

  private List<Path> files() throws IOException {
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
              + " holds a Lucene index, not documents; to measure an index, name the directory with its segments_N file");
    }
    // Reuters-21578 comes with a README, a DTD and lists of categories, which are not stories.
    List<Path> stories =
        files.stream()
            .filter(file -> FormatDetection.extension(file.toString()).equals("sgm"))
            .toList();
    return stories.isEmpty() ? files : stories;
  }

  private static boolean isLitter(Path file) {
    return LITTER.matcher(file.getFileName().toString()).matches();
  }
}
