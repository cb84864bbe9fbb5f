package org.gapwise.hosts.measure;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.bench.queries.QueryFile;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Rounds;
import org.gapwise.eval.bench.timer.Row;
import org.gapwise.eval.bench.timer.Stopwatch;
import org.gapwise.eval.bench.timer.Unit;
import org.gapwise.eval.index.FileKind;
import org.gapwise.hosts.opensearch.Bulk;
import org.gapwise.hosts.opensearch.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Gives each codec a node of its own, and lets the nodes take turns at indexing and searching. */
@Command(
    name = "opensearch",
    description =
        "The whole store, bulk indexing and searches over HTTP, against the default codec.",
    showDefaultValues = true)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class OpenSearchCommand implements Callable<Integer> {
  private static final int BULK_BYTES = 4 << 20;
  // A request takes a hundred times as long as a query alone.
  private static final int QUERIES_PER_CLASS = 50;

  private final Random random = new Random(1);

  @Spec CommandSpec spec;

  @Mixin Inputs inputs;

  @Option(
      names = "--codecs",
      split = ",",
      description = "Values of index.codec; the first is the base. Repeat that to see the noise.")
  List<String> codecs = List.of("default", "gapwise_full", "best_compression");

  @Option(names = "--rounds", description = "Rounds of searches, after as many to warm up.")
  int rounds = 3;

  @Option(names = "--seconds", description = "How long each node searches in a round.")
  double seconds = 5;

  @Override
  public Integer call() throws IOException {
    QueryFile file = inputs.readQueries();
    int documents = inputs.countDocuments();
    List<Task> tasks =
        Queries.of(inputs.corpus, documents, file).thinned(QUERIES_PER_CLASS).plain();
    List<LoadedNode> nodes = new ArrayList<>();
    try (Distribution distribution = new Distribution()) {
      try {
        for (String codec : codecs) {
          nodes.add(new LoadedNode(distribution, "node-" + nodes.size(), codec));
        }
        List<Row> indexing = index(nodes);
        List<Row> rows = new ArrayList<>(store(nodes));
        rows.addAll(indexing);
        rows.addAll(Task.rows(tasks, search(nodes, tasks), Unit.MICROSECONDS));
        PrintWriter out = spec.commandLine().getOut();
        out.println("OpenSearch, one shard in one segment, " + documents + " documents\n");
        out.println(Report.of(rows));
      } finally {
        nodes.forEach(LoadedNode::close);
      }
    }
    return 0;
  }

  private List<Row> index(List<LoadedNode> nodes) throws IOException {
    for (LoadedNode node : nodes) {
      node.create();
    }
    spec.commandLine().getErr().println("indexing");
    List<LoadedNode> order = new ArrayList<>(nodes);
    Bulk bulk = new Bulk();
    JsonLines.read(
        inputs.corpus,
        (number, text) -> {
          if (bulk.size() > BULK_BYTES) {
            send(bulk, order);
          }
          bulk.index(Integer.toString(number), Map.of(JsonLines.FIELD, text));
        });
    send(bulk, order);
    List<String> names = List.of("bulk indexing", "forced merge", "processor time of both");
    return each(nodes, LoadedNode::merge).rows(names, Unit.SECONDS);
  }

  private void send(Bulk bulk, List<LoadedNode> order) throws IOException {
    for (LoadedNode node : order) {
      node.send(bulk);
    }
    bulk.clear();
    // A node flushes and merges in the background, and no other should always come after it.
    Collections.shuffle(order, random);
  }

  private List<Row> store(List<LoadedNode> nodes) throws IOException {
    List<String> names = new ArrayList<>(List.of("whole store"));
    Stream.of(FileKind.values()).forEach(kind -> names.add("of which " + kind.label()));
    return each(nodes, LoadedNode::store).rows(names, Report.BYTES).stream()
        .filter(row -> row.figures().stream().anyMatch(figure -> figure.value() > 0))
        .toList();
  }

  private Rounds each(List<LoadedNode> nodes, IOFunction<LoadedNode, Measurement> measure)
      throws IOException {
    List<Measurement> measurements = new ArrayList<>();
    for (LoadedNode node : nodes) {
      measurements.add(measure.apply(node));
    }
    Rounds round = new Rounds(codecs, i -> "the number of documents");
    round.add(measurements);
    return round;
  }

  private Rounds search(List<LoadedNode> nodes, List<Task> tasks) throws IOException {
    List<Stopwatch> stopwatches = new ArrayList<>();
    for (LoadedNode node : nodes) {
      List<Operation> requests = new ArrayList<>();
      for (Task task : tasks) {
        requests.add(node.search(task));
      }
      stopwatches.add(new Stopwatch(requests));
    }
    int count = Math.max(1, rounds);
    long nanos = (long) (seconds * 1e9);
    spec.commandLine().getErr().println("warming up");
    Stopwatch.inTurns(stopwatches, count * nanos);
    Rounds times = new Rounds(codecs, i -> tasks.get(i).describe());
    for (int round = 1; round <= count; round++) {
      spec.commandLine().getErr().println("round " + round);
      times.add(Stopwatch.inTurns(stopwatches, nanos));
    }
    return times;
  }
}
