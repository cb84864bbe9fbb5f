package org.gapwise.agent;

import java.lang.instrument.Instrumentation;
import java.util.List;
import org.gapwise.release.PluginProperties;
import org.jspecify.annotations.Nullable;

/**
 * Makes Gapwise the default codec of an application that cannot be changed.
 *
 * <p>Lucene and {@code java.util.logging} read system properties as they load, and {@code main} may
 * yet set those. So the agent loads neither, and waits until the application first needs a codec.
 *
 * <p>Where it cannot do its work, the application runs on after a warning: its index is then only
 * larger. This class names no type of Lucene's, so that it loads where Lucene is out of sight.
 */
public final class Agent {
  private static volatile String format = "Gapwise";

  private Agent() {}

  /** Called by the JVM with what follows the jar's name and "=": the name of a format. */
  public static void premain(@Nullable String name, Instrumentation instrumentation) {
    if (name != null && !name.isEmpty()) {
      List<String> ours = PluginProperties.formats();
      if (!ours.contains(name)) {
        // An exception from here would abort the JVM with a native stack trace.
        System.err.printf(
            "Gapwise agent: the format \"%s\" is not one of %s%n", name, String.join(", ", ours));
        System.exit(1);
      }
      format = name;
    }
    if (ClassLoader.getSystemResource("org/apache/lucene/codecs/Codec.class") == null) {
      warn("Lucene is not on the class path or module path");
    } else {
      CodecHook.install(instrumentation);
    }
  }

  /** Called by Lucene, through {@link CodecHook}, once it has loaded its codecs. */
  public static void codecsLoaded() {
    try {
      DefaultCodec.set(format);
    } catch (RuntimeException | LinkageError e) {
      // Thrown on, it would leave Lucene without any codec.
      warn(e instanceof IllegalStateException ? String.valueOf(e.getMessage()) : e.toString());
    }
  }

  static void warn(String cause) {
    System.err.println("Gapwise agent: left the default codec as it is: " + cause);
  }
}
