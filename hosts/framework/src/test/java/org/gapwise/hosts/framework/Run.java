package org.gapwise.hosts.framework;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.runner.JUnitCore;

/** Some tests in a new JVM, with one release of Lucene and the built jar. Lucene 9 gets Java 17. */
record Run(String release, List<Class<?>> tests, List<String> options) implements Callable<String> {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  static Run of(String release, Class<?>... tests) {
    return new Run(release, List.of(tests), List.of());
  }

  static int minor(String release) {
    return Integer.parseInt(release.split("\\.", -1)[1]);
  }

  Run with(String option) {
    return new Run(release, tests, Stream.concat(options.stream(), Stream.of(option)).toList());
  }

  /** Returns all that JUnit printed, which after a failure includes the seed. */
  @Override
  public String call() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(TARGET, "run-" + release + "-");
    Path log = folder.resolve("output.txt");
    Process jvm =
        new ProcessBuilder(command(folder))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      jvm.waitFor();
    } finally {
      jvm.destroy();
    }
    return new String(Files.readAllBytes(log), UTF_8);
  }

  private List<String> command(Path folder) {
    String home = System.getProperty(isLucene9() ? "java17.home" : "java.home");
    List<String> command = new ArrayList<>();
    command.add(Path.of(home, "bin", "java").toString());
    // The kernels do not depend on Lucene, so these tests need no vectors.
    command.addAll(List.of("-ea", "-Xmx1g", "-XX:+UseSerialGC"));
    if (!Boolean.getBoolean("tests.nightly")) {
      // Only the nightly runs are long enough for C2 to pay.
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-Djava.io.tmpdir=" + folder);
    command.add("-Dexpected.lucene=" + release);
    for (String key : List.of("tests.seed", "tests.nightly", "tests.method")) {
      if (System.getProperty(key) != null) {
        command.add("-D" + key + "=" + System.getProperty(key));
      }
    }
    command.addAll(options);
    command.addAll(List.of("-cp", classPath(), JUnitCore.class.getName()));
    tests.forEach(test -> command.add(test.getName()));
    return command;
  }

  /** This JVM's, with other jars in place of Lucene's and ours. */
  private String classPath() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!new File(entry).getName().matches("(lucene-|gapwise-|classes$).*")) {
        entries.add(entry);
      }
    }
    entries.add(System.getProperty(isLucene9() ? "gapwise.lucene9.jar" : "gapwise.jar"));
    for (String module : List.of("core", "codecs", "test-framework")) {
      entries.add(TARGET.resolve("lucene/lucene-" + module + "-" + release + ".jar").toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  private boolean isLucene9() {
    return release.startsWith("9.");
  }

  @Override
  public String toString() {
    return release + " " + tests.stream().map(Class::getSimpleName).toList() + " " + options;
  }
}
