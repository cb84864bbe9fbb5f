package org.gapwise.hosts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.hosts.probe.Read;
import org.gapwise.hosts.probe.Write;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Jvm;
import org.gapwise.hosts.process.Outcome;

/** A release of Lucene and other jars, in which to run the probes. Lucene 9 runs on Java 17. */
record Host(String release, List<Path> jars, List<String> options) {
  static final Path PROBES = Build.file("hosts/suite/target/test-classes");

  /** Each minor release of Lucene 10, oldest first. */
  static final List<String> LUCENE_10 =
      List.of("10.0.0", "10.1.0", "10.2.2", "10.3.2", "10.4.0", "10.5.1", "10.6.0");

  /** Lucene alone. */
  static Host bare(String release) {
    return new Host(release, List.of(), List.of()).plus(luceneJar("core", release));
  }

  /** Lucene with the jar that is meant for its line. */
  static Host of(String release) {
    return bare(release).plus(release.startsWith("9.") ? Build.lucene9Jar() : Build.jar());
  }

  static Path luceneJar(String module, String release) {
    return Build.file("hosts/suite/target/lucene/lucene-" + module + "-" + release + ".jar");
  }

  Host plus(Path jar) {
    List<Path> more = new ArrayList<>(jars);
    more.add(jar);
    return new Host(release, more, options);
  }

  Host withOptions(String... jvmOptions) {
    return new Host(release, jars, List.of(jvmOptions));
  }

  Outcome run(Class<?> probe, Object... args) throws IOException {
    return (release.startsWith("9.") ? Jvm.java17() : Jvm.current())
        .quickStart()
        .with(options.toArray())
        .classPath(plus(PROBES).jars)
        .with(probe.getName())
        .with(args)
        .run();
  }

  void write(Path index, String choice) throws IOException {
    run(Write.class, index, choice).success();
  }

  void writeAndMerge(Path index, String choice) throws IOException {
    run(Write.class, index, choice, "merge").success();
  }

  Contents read(Path index) throws IOException {
    Outcome outcome = run(Read.class, index);
    return new Contents(outcome.values("segment"), outcome.values("answer"));
  }

  /** The codec and format of each segment, and what the index holds. */
  record Contents(List<String> segments, List<String> answers) {
    List<String> kinds() {
      return segments.stream().distinct().toList();
    }
  }
}
