package org.gapwise.eval.bench.fork;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gapwise.eval.console.UserError;

/**
 * Starts a JVM for each job.
 *
 * @param scratch where jobs and their results are exchanged
 * @param vectors whether the JVM gets the Vector API's module
 */
public record Jvm(Path scratch, boolean vectors, List<String> arguments) {
  static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** The same without the Vector API, for Lucene and Gapwise alike. */
  public Jvm withoutVectors() {
    return new Jvm(scratch, false, arguments);
  }

  /** The same with a collector whose full collections leave exactly the live objects. */
  public Jvm forWeighing() {
    Stream<String> others = arguments.stream().filter(flag -> !flag.matches("-XX:\\+Use.*GC"));
    Stream<String> serial = Stream.of("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");
    return new Jvm(scratch, vectors, Stream.concat(others, serial).toList());
  }

  /** Runs the job in a new JVM and waits for it. */
  public Measurement run(Job job) throws IOException {
    ObjectMapper json = new ObjectMapper();
    Path folder = Files.createTempDirectory(scratch, "job-");
    Path log = folder.resolve("log");
    Path result = folder.resolve(JobMain.RESULT);
    json.writeValue(folder.resolve(JobMain.JOB).toFile(), job);
    Process process =
        new ProcessBuilder(command(job, folder))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int status = process.waitFor();
      if (status != 0 || !Files.exists(result)) {
        throw new UserError("a measuring JVM ended with status " + status + ": " + reason(log));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroyForcibly();
    }
    return json.readValue(result.toFile(), Measurement.class);
  }

  private List<String> command(Job job, Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dgapwise.progress=false"));
    if (vectors) {
      command.add("--add-modules=" + VECTOR_MODULE);
    }
    // A fixed heap, unless the user sizes it: pages touched late would slow early passes.
    if (arguments.stream().noneMatch(flag -> flag.startsWith("-Xm"))) {
      command.addAll(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
    }
    command.addAll(arguments);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), JobMain.class.getName()));
    command.addAll(List.of(job.getClass().getName(), folder.toString(), String.valueOf(vectors)));
    return command;
  }

  private static String reason(Path log) throws IOException {
    String output = new String(Files.readAllBytes(log), UTF_8);
    if (output.contains("OutOfMemoryError")) {
      return "out of memory; raise its heap, as with --jvm-arg=-Xmx4g";
    }
    return output
        .lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("WARNING:"))
        .limit(4)
        .collect(Collectors.joining(" "));
  }
}
