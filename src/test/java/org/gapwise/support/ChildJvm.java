package org.gapwise.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a test's main class in a JVM of its own. */
public final class ChildJvm {
  private ChildJvm() {}

  /** Starts it, with its errors among its output. */
  public static Process start(String heap, Class<?> main, String... args) throws IOException {
    return start(List.of("-Xmx" + heap), main, args);
  }

  /** Does the same with any options. */
  public static Process start(List<String> options, Class<?> main, String... args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
