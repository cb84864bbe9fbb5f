package org.gapwise.hosts.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.gapwise.hosts.measure.DrawnQueries.Request;
import org.gapwise.hosts.opensearch.Bulk;
import org.gapwise.hosts.opensearch.Distribution;
import org.gapwise.hosts.opensearch.Node;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.process.Jvm;

/** An OpenSearch node that holds a corpus under one codec. */
final class LoadedNode implements Closeable {
  private static final int BULK_BYTES = 4 << 20;

  private final String codec;
  private final Node node;
  private final Endpoint http;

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

  String codec() {
    return codec;
  }

  /** Indexes the corpus into one segment, and returns the bytes of the store. */
  long load(Path corpus) throws IOException {
    node.awaitCluster();
    // The merge policy keeps documents in order, so that ties break alike under every codec.
    String index =
        """
      {'settings': {'index': {
         'codec': '%s', 'number_of_shards': 1, 'number_of_replicas': 0, 'refresh_interval': -1,
         'merge.policy': 'log_byte_size', 'translog.durability': 'async',
         'queries.cache.enabled': false, 'requests.cache.enable': false}},
       'mappings': {'properties': {'body': {'type': 'text'}}}}
      """
            .formatted(codec);
    http.put("/corpus", index);
    Bulk bulk = new Bulk();
    JsonLines.read(
        corpus,
        "body",
        (number, text) -> {
          if (bulk.size() > BULK_BYTES) {
            bulk.send(http, "corpus");
            bulk.clear();
          }
          bulk.index(Integer.toString(number), Map.of("body", text));
        });
    bulk.send(http, "corpus");
    http.post("/corpus/_refresh");
    http.post("/corpus/_forcemerge?max_num_segments=1");
    // Reopening drops every reader and commit that still holds files of the merged segments.
    http.post("/corpus/_close");
    http.post("/corpus/_open");
    http.get("/_cluster/health/corpus?wait_for_status=green&timeout=5m");
    JsonNode stats = http.get("/corpus/_stats/store,segments").requiredAt("/_all/primaries");
    if (stats.requiredAt("/segments/count").asInt() != 1) {
      throw new IOException("the index with the codec " + codec + " is not one segment");
    }
    return stats.requiredAt("/store/size_in_bytes").asLong();
  }

  Sample time(Request request) throws IOException {
    byte[] body = request.body().getBytes(UTF_8);
    long start = System.nanoTime();
    JsonNode response = http.send("POST", "/corpus/_search", "application/json", body);
    long nanos = System.nanoTime() - start;
    int checksum = response.required("hits").toString().hashCode();
    return new Sample(request.row(), request.body(), nanos, checksum);
  }

  @Override
  public void close() {
    node.close();
  }
}
