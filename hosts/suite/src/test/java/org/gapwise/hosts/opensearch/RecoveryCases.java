package org.gapwise.hosts.opensearch;

import static org.gapwise.hosts.opensearch.ClusterTest.CLUSTER;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import org.gapwise.hosts.Expect;
import org.gapwise.hosts.process.Endpoint;
import org.junit.Test;

/** The ways in which a shard's files get to a node that did not write them, or has forgotten. */
public class RecoveryCases {
  private final Endpoint http = CLUSTER.http();

  @Test
  public void killedNodeRecovers() throws IOException {
    Twins twins = CLUSTER.twins("killed", "gapwise_full");
    twins.add(0, 2000);
    CLUSTER.second().process().kill();
    http.get("/_cluster/health?wait_for_nodes=1&timeout=5m");
    twins.add(2000, 3000);
    twins.assertSameAnswers(CLUSTER.first(), true);
    twins.change(3000);

    // The operations that it missed are replayed from the other copy's stored fields.
    CLUSTER.start(CLUSTER.second());
    http.post("/killed*/_refresh");
    CLUSTER.assertSameAnswers(twins, false);
    CLUSTER.assertFiles("killed", Expect::fullFiles);
  }

  @Test
  public void snapshotAndRestore() throws IOException {
    Twins twins = CLUSTER.twins("saved", "gapwise_full");
    twins.add(0, 2000);
    twins.change(2000);
    http.put("/_snapshot/backups", "{'type': 'fs', 'settings': {'location': 'backups'}}");
    var taken = http.put("/_snapshot/backups/one?wait_for_completion", "{'indices': 'saved'}");
    assertEquals("SUCCESS", taken.at("/snapshot/state").asText());
    http.send("DELETE", "/saved", "application/json", new byte[0]);

    http.post("/_snapshot/backups/one/_restore?wait_for_completion");
    twins.awaitGreen();
    CLUSTER.assertSameAnswers(twins, false);
    CLUSTER.assertFiles("saved", Expect::fullFiles);
  }

  @Test
  public void segmentReplication() throws IOException {
    String settings = Cluster.REPLICATED + ", 'replication.type': 'SEGMENT'";
    Twins twins = new Twins(http, "copied", "gapwise_full", settings);
    twins.add(0, 2000);
    Cluster.eventually(() -> CLUSTER.assertSameAnswers(twins, true));
    CLUSTER.assertFiles("copied", Expect::fullFiles);
  }
}
