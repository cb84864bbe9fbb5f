package org.gapwise.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another JVM, for what depends on the class path or on the end of a process. */
public final class ChildJvm {
  private ChildJvm() {}

  public static ProcessBuilder command(String classPath, Object... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath));
    for (Object arg : args) {
      command.add(arg.toString());
    }
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** The output of a run that must succeed. */
  public static String run(String classPath, Object... args)
      throws IOException, InterruptedException {
    Process process = command(classPath, args).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(output, 0, process.waitFor());
    return output;
  }
}
