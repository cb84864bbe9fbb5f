package org.gapwise.eval.bench.timer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Starts a JVM for each job.
 *
 * @param home the Java to start
 * @param scratch where jobs and their results are exchanged
 * @param vectors whether the JVM gets the Vector API's module
 */
public record Jvm(Path home, Path scratch, boolean vectors, List<String> arguments) {
  static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** The same without the Vector API, for Lucene and Gapwise alike. */
  public Jvm withoutVectors() {
    return new Jvm(home, scratch, false, arguments);
  }

  /** The same with further arguments. */
  public Jvm with(String... more) {
    List<String> all = Stream.concat(arguments.stream(), Stream.of(more)).toList();
    return new Jvm(home, scratch, vectors, all);
  }

  /** The same with a collector whose full collections leave exactly the live objects. */
  public Jvm forWeighing() {
    List<String> others = arguments.stream().filter(f -> !f.matches("-XX:\\+Use.*GC")).toList();
    return new Jvm(home, scratch, vectors, others)
        .with("-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");
  }

  /** Starts all the jobs at once, gives them {@link Turns}, and returns what each has found. */
  public List<Measurement> run(List<Job> jobs) throws IOException {
    List<RunningJob> started = new ArrayList<>();
    try {
      for (Job job : jobs) {
        started.add(new RunningJob(command(), job, scratch, vectors));
      }
      takeTurns(started);
      List<Measurement> measurements = new ArrayList<>();
      for (RunningJob job : started) {
        measurements.add(job.result());
      }
      return measurements;
    } finally {
      started.forEach(RunningJob::kill);
    }
  }

  private static void takeTurns(List<RunningJob> jobs) throws IOException {
    List<RunningJob> waiting = new ArrayList<>();
    for (RunningJob job : jobs) {
      if (job.wantsTurn()) {
        waiting.add(job);
      }
    }
    Random random = new Random(1);
    while (!waiting.isEmpty()) {
      // So that no job always follows the one that leaves the caches coldest.
      Collections.shuffle(waiting, random);
      for (RunningJob job : List.copyOf(waiting)) {
        job.giveTurn();
        if (!job.wantsTurn()) {
          waiting.remove(job);
        }
      }
    }
  }

  private List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin").resolve("java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dgapwise.progress=false"));
    if (vectors) {
      command.add("--add-modules=" + VECTOR_MODULE);
    }
    // Unless the user sizes the heap: its pages, if touched late, would slow early passes.
    if (arguments.stream().noneMatch(flag -> flag.startsWith("-Xm"))) {
      command.addAll(List.of("-Xms512m", "-Xmx1g", "-XX:+AlwaysPreTouch"));
    }
    command.addAll(arguments);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }
}
