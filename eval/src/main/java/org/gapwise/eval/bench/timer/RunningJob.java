package org.gapwise.eval.bench.timer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gapwise.eval.console.UserError;

/** The other end of a {@link JobMain}. */
final class RunningJob {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path folder;
  private final Process process;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  /** Starts the job with a command that lacks only the main class and its arguments. */
  RunningJob(List<String> java, Job job, Path scratch, boolean vectors) throws IOException {
    folder = Files.createTempDirectory(scratch, "job-");
    JSON.writeValue(folder.resolve(JobMain.JOB).toFile(), job);
    List<String> command = new ArrayList<>(java);
    command.addAll(List.of(JobMain.class.getName(), job.getClass().getName()));
    command.addAll(List.of(folder.toString(), String.valueOf(vectors)));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Waits until the job asks for a turn or its JVM has ended, and fails if that ended badly. */
  boolean wantsTurn() throws IOException {
    InputStream in = process.getInputStream();
    for (int b = in.read(); b >= 0; b = in.read()) {
      if (b == JobMain.TURN) {
        return true;
      }
      output.write(b);
    }
    int status = process.onExit().join().exitValue();
    if (status != 0 || !Files.exists(folder.resolve(JobMain.RESULT))) {
      throw new UserError("a measuring JVM ended with status " + status + ": " + reason());
    }
    return false;
  }

  void giveTurn() throws IOException {
    process.getOutputStream().write(JobMain.TURN);
    process.getOutputStream().flush();
  }

  Measurement result() throws IOException {
    return JSON.readValue(folder.resolve(JobMain.RESULT).toFile(), Measurement.class);
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  private String reason() {
    String text = output.toString(UTF_8);
    if (text.contains("OutOfMemoryError")) {
      return "out of memory; raise its heap, as with --jvm-arg=-Xmx4g";
    }
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.startsWith("WARNING:"))
        .limit(4)
        .collect(Collectors.joining(" "));
  }
}
