package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Child;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.process.Jvm;
import org.gapwise.hosts.process.Outcome;
import org.gapwise.hosts.process.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times each format in JVMs of its own, since a second format in a JVM slows both. */
@Command(
    name = "lucene9",
    description = "Query time on Lucene 9.12 and Java 17 against that release's default format.",
    showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class Lucene9Command implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("Lucene912", "Gapwise");

  @Parameters(
      index = "0",
      paramLabel = "CORPUS",
      description = "JSON Lines with \"body\"; may be .xz.")
  Path corpus;

  @Parameters(
      index = "1",
      paramLabel = "QUERIES",
      description = "JSON Lines with \"query\": a word, +a +b, a b, or a phrase in quotes.")
  Path queries;

  @Option(names = "--rounds", description = "JVMs for each format, alternated.")
  int rounds = 3;

  @Option(names = "--seconds", description = "How long each JVM repeats the queries.")
  int seconds = 15;

  @Override
  public Integer call() throws IOException {
    QueryFile.read(queries);
    int documents = JsonLines.read(corpus, "body", (number, text) -> {});
    try (Scratch scratch = new Scratch()) {
      index(scratch.folder());
      List<Report.Column> columns = new ArrayList<>();
      for (String format : FORMATS) {
        long bytes = postingsBytes(scratch.folder().resolve(format), format);
        columns.add(new Report.Column(format, bytes, new BestTimes()));
      }
      for (int round = 1; round <= Math.max(1, rounds); round++) {
        for (Report.Column column : columns) {
          System.err.println("round " + round + ": " + column.name());
          time(scratch.folder().resolve(column.name()), column.times());
        }
      }
      System.out.println("Lucene " + Version.LATEST + ", Java 17, " + documents + " documents\n");
      System.out.println(Report.of("postings and dictionary, bytes", columns));
    }
    return 0;
  }

  private void index(Path folder) throws IOException {
    System.err.println("indexing");
    List<Child> indexers = new ArrayList<>();
    for (String format : FORMATS) {
      indexers.add(
          jvm(Lucene9Indexer.class)
              .with(corpus.toAbsolutePath(), format, folder.resolve(format))
              .start(folder.resolve(format + ".log")));
    }
    for (Child indexer : indexers) {
      indexer.finish().success();
    }
  }

  private void time(Path index, BestTimes times) throws IOException {
    Outcome outcome = jvm(Lucene9Timer.class).with(index, queries.toAbsolutePath(), seconds).run();
    for (String sample : outcome.values("sample")) {
      times.add(Endpoint.JSON.readValue(sample, Sample.class));
    }
  }

  private static long postingsBytes(Path index, String format) throws IOException {
    try (Stream<Path> files = Files.list(index)) {
      return files
          .filter(file -> file.getFileName().toString().contains(format))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  private static Jvm jvm(Class<?> main) {
    return Jvm.java17()
        .with(
            "-Xms512m",
            "-Xmx512m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-Dfile.encoding=UTF-8")
        .classPath(List.of(Build.file("hosts/suite/target/classes"), Build.dependenciesOf("suite")))
        .with(main.getName());
  }
}
