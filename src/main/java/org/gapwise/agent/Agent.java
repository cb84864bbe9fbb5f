package org.gapwise.agent;

import org.jspecify.annotations.Nullable;

/**
 * Makes Gapwise the default codec of an application that cannot be changed. It changes no class.
 *
 * <p>Where that cannot be done, the application runs on after a warning: its index is then only
 * larger. This class names no type of Lucene's, so that it loads where Lucene is out of sight.
 */
public final class Agent {
  private Agent() {}

  /** Called by the JVM with what follows the jar's name and "=": a postings format's SPI name. */
  public static void premain(@Nullable String format) {
    if (ClassLoader.getSystemResource("org/apache/lucene/codecs/Codec.class") == null) {
      warn("Lucene is not on the class path or module path");
      return;
    }
    try {
      DefaultCodec.set(format == null || format.isEmpty() ? "Gapwise" : format);
    } catch (IllegalStateException unsupported) {
      warn(String.valueOf(unsupported.getMessage()));
    } catch (IllegalArgumentException mistake) {
      // An exception from here would abort the JVM with a native stack trace.
      System.err.println("Gapwise agent: " + mistake.getMessage());
      System.exit(1);
    }
  }

  private static void warn(String cause) {
    System.err.println("Gapwise agent: left the default codec as it is: " + cause);
  }
}
