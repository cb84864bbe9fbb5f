package org.gapwise.hosts;

import static org.awaitility.Awaitility.await;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.awaitility.core.ThrowingRunnable;
import org.gapwise.hosts.opensearch.Distribution;
import org.gapwise.hosts.opensearch.Node;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.process.Jvm;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** Two nodes with the plugin zip. Each has a copy of every shard. */
public class OpenSearchClusterTest {
  // Every copy that is recovered, restored or reopened goes through CheckIndex.
  private static final String REPLICATED =
      "'number_of_replicas': 1, 'shard.check_on_startup': true";

  private static Distribution distribution;
  private static Node first;
  private static Node second;
  private static Endpoint http;

  @BeforeClass
  public static void start() throws IOException {
    distribution = new Distribution();
    first = Node.clusterManager(distribution, "first");
    second = Node.dataNode(distribution, "second", first);
    http = first.http();
    first.start(jvm());
    second.start(jvm());
    first.awaitCluster();
    second.awaitCluster();
  }

  @AfterClass
  public static void stop() throws IOException {
    IOUtils.close(second, first, distribution);
  }

  @Test
  public void gapwise() throws IOException {
    assertServes("fast", "gapwise", "Gapwise", "BEST_SPEED");
  }

  @Test
  public void gapwiseCompact() throws IOException {
    assertServes("compact", "gapwise_compact", "GapwiseCompact", "BEST_COMPRESSION");
  }

  @Test
  public void killedNodeRecovers() throws IOException {
    Twins twins = new Twins(http, "killed", "gapwise", REPLICATED);
    twins.add(0, 2000);
    second.process().kill();
    http.get("/_cluster/health?wait_for_nodes=1&timeout=5m");
    twins.add(2000, 3000);
    twins.assertSameAnswers(first, true);
    twins.change(3000);

    second.start(jvm());
    second.awaitCluster();
    http.get("/_cluster/health?wait_for_nodes=2&wait_for_status=green&timeout=5m");
    http.post("/killed*/_refresh");
    assertOnBothNodes(twins, false);
    Expect.gapwiseFiles(second.folderOf("killed"));
  }

  @Test
  public void snapshotAndRestore() throws IOException {
    Twins twins = new Twins(http, "saved", "gapwise", REPLICATED);
    twins.add(0, 2000);
    twins.change(2000);
    http.put("/_snapshot/backups", "{'type': 'fs', 'settings': {'location': 'backups'}}");
    var taken = http.put("/_snapshot/backups/one?wait_for_completion", "{'indices': 'saved'}");
    assertEquals("SUCCESS", taken.at("/snapshot/state").asText());
    http.send("DELETE", "/saved", "application/json", new byte[0]);

    http.post("/_snapshot/backups/one/_restore?wait_for_completion");
    twins.awaitGreen();
    assertOnBothNodes(twins, false);
    Expect.gapwiseFiles(first.folderOf("saved"));
    Expect.gapwiseFiles(second.folderOf("saved"));
  }

  @Test
  public void migrationInAndOut() throws IOException {
    Twins twins = new Twins(http, "moved", "default", REPLICATED);
    twins.add(0, 2000);
    twins.migrate("gapwise", 2000);
    assertOnBothNodes(twins, true);
    eventually(() -> Expect.gapwiseFiles(first.folderOf("moved")));
    eventually(() -> Expect.gapwiseFiles(second.folderOf("moved")));

    twins.migrate("default", 3000);
    assertOnBothNodes(twins, true);
    eventually(() -> Expect.stockFiles(first.folderOf("moved")));
    eventually(() -> Expect.stockFiles(second.folderOf("moved")));
  }

  @Test
  public void segmentReplication() throws IOException {
    Twins twins =
        new Twins(http, "copied", "gapwise", REPLICATED + ", 'replication.type': 'SEGMENT'");
    twins.add(0, 2000);
    eventually(() -> assertOnBothNodes(twins, true));
    Expect.gapwiseFiles(first.folderOf("copied"));
    Expect.gapwiseFiles(second.folderOf("copied"));
  }

  @Test
  public void spiCodecNamesAreRefused() {
    for (String codec : List.of("Gapwise104", "Gapwise912", "GapwiseAliases")) {
      String settings = "{'settings': {'index.codec': '" + codec + "'}}";
      IOException refusal = assertThrows(IOException.class, () -> http.put("/refused", settings));
      Expect.contains(refusal.getMessage(), "got 400");
      Expect.contains(refusal.getMessage(), "use [gapwise] or [gapwise_compact]");
    }
  }

  private static void assertServes(String index, String codec, String format, String storedFields)
      throws IOException {
    Twins twins = new Twins(http, index, codec, REPLICATED);
    twins.add(0, 2000);
    twins.add(2000, 4000);
    assertOnBothNodes(twins, true);
    twins.change(4000);
    assertOnBothNodes(twins, false);
    twins.merge();
    assertOnBothNodes(twins, false);

    assertEquals("changed", http.get("/" + index + "/_doc/doc-7").at("/_source/tag").asText());
    assertFalse(
        http.post("/" + index + "/_mget", "{'ids': ['doc-3']}").findPath("found").asBoolean(true));
    var segments = http.get("/" + index + "/_segments");
    assertEquals(
        Set.of(storedFields),
        Set.copyOf(segments.findValuesAsText("Lucene90StoredFieldsFormat.mode")));
    for (Node node : List.of(first, second)) {
      Expect.gapwiseFiles(node.folderOf(index));
      Expect.fileEndingIn(node.folderOf(index), "_" + format + "_0.gwt");
    }
  }

  private static void assertOnBothNodes(Twins twins, boolean scored) throws IOException {
    twins.assertSameAnswers(first, scored);
    twins.assertSameAnswers(second, scored);
  }

  private static void eventually(ThrowingRunnable assertion) {
    await().atMost(Duration.ofMinutes(2)).untilAsserted(assertion);
  }

  /** With the optimizing compiler, since only then are the vector kernels used. */
  private static Jvm jvm() {
    return Jvm.current().with("-Xmx512m", "-XX:+UseSerialGC");
  }
}
