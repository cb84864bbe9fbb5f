package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.gapwise.hosts.measure.DrawnQueries.Request;
import org.gapwise.hosts.opensearch.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives each codec a node of its own, and queries the nodes in turn. */
@Command(
    name = "opensearch",
    description = "The whole store's size, and query time over HTTP, against the default codec.",
    showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class OpenSearchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CORPUS", description = "JSON Lines with \"body\"; may be .xz.")
  Path corpus;

  @Option(
      names = "--codecs",
      split = ",",
      description = "Values of index.codec; the first is the base.")
  List<String> codecs = List.of("default", "gapwise", "best_compression", "gapwise_compact");

  @Option(names = "--rounds", description = "Turns that each node gets.")
  int rounds = 3;

  @Option(names = "--seconds", description = "How long a node repeats the queries in a turn.")
  int seconds = 7;

  @Override
  public Integer call() throws IOException {
    int documents = JsonLines.read(corpus, "body", (number, text) -> {});
    Set<Request> requests = DrawnQueries.from(corpus, documents);
    List<LoadedNode> nodes = new ArrayList<>();
    try (Distribution distribution = new Distribution()) {
      try {
        for (String codec : codecs) {
          nodes.add(new LoadedNode(distribution, "node-" + nodes.size(), codec));
        }
        List<Report.Column> columns = new ArrayList<>();
        for (LoadedNode node : nodes) {
          System.err.println("indexing: " + node.codec());
          columns.add(new Report.Column(node.codec(), node.load(corpus), new BestTimes()));
        }
        for (int round = 1; round <= Math.max(1, rounds); round++) {
          for (int i = 0; i < nodes.size(); i++) {
            System.err.println("round " + round + ": " + nodes.get(i).codec());
            time(nodes.get(i), requests, columns.get(i).times());
          }
        }
        System.out.println("OpenSearch, one shard in one segment, " + documents + " documents\n");
        System.out.println(Report.of("whole store, bytes", columns));
      } finally {
        nodes.forEach(LoadedNode::close);
      }
    }
    return 0;
  }

  private void time(LoadedNode node, Set<Request> requests, BestTimes times) throws IOException {
    long start = System.nanoTime();
    do {
      for (Request request : requests) {
        times.add(node.time(request));
      }
    } while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds));
  }
}
