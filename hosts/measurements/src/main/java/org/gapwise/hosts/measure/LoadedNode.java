package org.gapwise.hosts.measure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.index.FileKind;
import org.gapwise.hosts.opensearch.Bulk;
import org.gapwise.hosts.opensearch.Distribution;
import org.gapwise.hosts.opensearch.Node;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.process.Jvm;

/** An OpenSearch node that holds a corpus under one codec. */
final class LoadedNode implements Closeable {
  private final String codec;
  private final Node node;
  private final Endpoint http;
  private long bulkNanos;
  private long processorBefore;

  /** Starts the node, and does not wait for it. */
  LoadedNode(Distribution distribution, String name, String codec) throws IOException {
    this.codec = codec;
    node = Node.clusterManager(distribution, name);
    http = node.http();
    // A force-merge otherwise interleaves segments, whose bounds differ from node to node.
    String inOrder = "-Dopensearch.shuffle_forced_merge=false";
    node.start(
        Jvm.current().with("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", inOrder));
  }

  /** Waits for the node, and creates its index. */
  void create() throws IOException {
    node.awaitCluster();
    // The merge policy keeps documents in order, so that ties break alike under every codec.
    String index =
        """
        {'settings': {'index': {
           'codec': '%s', 'number_of_shards': 1, 'number_of_replicas': 0, 'refresh_interval': -1,
           'merge.policy': 'log_byte_size', 'compound_format': false, 'translog.durability': 'async',
           'queries.cache.enabled': false, 'requests.cache.enable': false}},
         'mappings': {'properties': {'body': {'type': 'text'}}}}
        """
            .formatted(codec);
    http.put("/corpus", index);
    processorBefore = processorNanos();
  }

  void send(Bulk bulk) throws IOException {
    long start = System.nanoTime();
    bulk.send(http, "corpus");
    bulkNanos += System.nanoTime() - start;
  }

  /**
   * Ends the indexing with one segment. The values are the time of all bulk requests with the last
   * refresh, that of the forced merge, and the processor time that the node spent on both.
   */
  Measurement merge() throws IOException {
    long start = System.nanoTime();
    http.post("/corpus/_refresh");
    long refreshed = System.nanoTime();
    http.post("/corpus/_forcemerge?max_num_segments=1");
    long[] times = {
      bulkNanos + refreshed - start,
      System.nanoTime() - refreshed,
      processorNanos() - processorBefore
    };
    return Measurement.of(
        times, new long[] {http.get("/corpus/_count").required("count").asLong()});
  }

  /** The bytes of the whole store, and then those of each {@link FileKind}. */
  Measurement store() throws IOException {
    // Reopening drops every reader and commit that still holds files of the merged segments.
    http.post("/corpus/_close");
    http.post("/corpus/_open");
    http.get("/_cluster/health/corpus?wait_for_status=green&timeout=5m");
    JsonNode stats = http.get("/corpus/_stats/store,segments").requiredAt("/_all/primaries");
    if (stats.requiredAt("/segments/count").asInt() != 1) {
      throw new IOException("the index with the codec " + codec + " is not one segment");
    }
    long[] bytes = new long[1 + FileKind.values().length];
    bytes[0] = stats.requiredAt("/store/size_in_bytes").asLong();
    try (Stream<Path> files = Files.list(node.folderOf("corpus").resolve("0/index"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        FileKind kind = name.contains("_Gapwise") ? FileKind.POSTINGS : FileKind.of(name);
        bytes[1 + List.of(FileKind.values()).indexOf(kind)] += Files.size(file);
      }
    }
    return Measurement.of(bytes, new long[0]);
  }

  /** The task as a request. The top ten come with their sources, as a user gets them. */
  Operation search(Task task) throws IOException {
    Map<String, ?> text = Map.of("query", task.search().text(), "default_field", JsonLines.FIELD);
    byte[] body =
        Endpoint.JSON.writeValueAsBytes(
            Map.of(
                "query", Map.of("query_string", text),
                "size", task.count() ? 0 : Task.TOP,
                "track_total_hits", task.count()));
    return new Operation() {
      @Override
      public long run() throws IOException {
        return hits(body).required("hits").size();
      }

      @Override
      public long verify() throws IOException {
        return hits(body).toString().hashCode();
      }
    };
  }

  @Override
  public void close() {
    node.close();
  }

  private JsonNode hits(byte[] body) throws IOException {
    return http.send("POST", "/corpus/_search", "application/json", body).required("hits");
  }

  private long processorNanos() throws IOException {
    JsonNode stats = http.get("/_nodes/_local/stats/process");
    return TimeUnit.MILLISECONDS.toNanos(stats.findPath("total_in_millis").asLong());
  }
}
