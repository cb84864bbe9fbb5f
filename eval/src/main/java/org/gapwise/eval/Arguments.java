package org.gapwise.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gapwise.eval.console.UsageError;
import picocli.CommandLine.TypeConversionException;

/** Mends a command line that the JVM decoded as ASCII, as it does in the C locale. */
final class Arguments {
  private static final char UNDECODED = '\uFFFD';
  private static final String ADVICE = "run the tool in a UTF-8 locale, as with LC_ALL=C.UTF-8";

  private Arguments() {}

  /** The arguments as they were typed. Fails if some were garbled and cannot be recovered. */
  static String[] asTyped(String[] args) {
    if (localeIsUtf8() || Stream.of(args).noneMatch(Arguments::isGarbled)) {
      return args;
    }
    List<String> typed = commandLine();
    String[] mended = args.clone();
    for (int i = 0; i < args.length; i++) {
      int at = typed.size() - args.length + i;
      if (isGarbled(args[i])) {
        if (at < 0 || isGarbled(typed.get(at)) || !ascii(typed.get(at)).equals(ascii(args[i]))) {
          throw new UsageError("an argument has characters that the locale lacks; " + ADVICE);
        }
        mended[i] = typed.get(at);
      }
    }
    return mended;
  }

  /** A path from the command line. Java cannot open one whose name the locale cannot spell. */
  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "Java cannot open " + text + (localeIsUtf8() ? ": " + e.getReason() : "; " + ADVICE));
    }
  }

  /** The words of the JVM's own command line, which only Linux keeps as bytes. */
  private static List<String> commandLine() {
    try {
      String words = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
      return List.of(words.replaceFirst("\0\\z", "").split("\0", -1));
    } catch (IOException notLinux) {
      return List.of();
    }
  }

  private static boolean localeIsUtf8() {
    return UTF_8.name().equalsIgnoreCase(System.getProperty("sun.jnu.encoding"));
  }

  private static boolean isGarbled(String word) {
    return word.indexOf(UNDECODED) >= 0;
  }

  private static String ascii(String word) {
    return word.replaceAll("\\P{ASCII}", "");
  }
}
