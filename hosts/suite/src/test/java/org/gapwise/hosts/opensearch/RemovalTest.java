package org.gapwise.hosts.opensearch;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import org.gapwise.hosts.Expect;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.process.Jvm;
import org.junit.Test;

/** A node loses the plugin after one index has left Gapwise, and before another has. */
public class RemovalTest {
  private static final String ALONE = "'number_of_replicas': 0";

  @Test
  public void onlyIndexesThatHaveNotLeftNeedThePlugin() throws IOException {
    try (Distribution distribution = new Distribution();
        Node node = Node.clusterManager(distribution, "only")) {
      Endpoint http = node.http();
      start(node);
      Twins left = new Twins(http, "left", "gapwise_full", ALONE);
      left.add(0, 2000);
      left.migrate("default", 2000);
      Twins stayed = new Twins(http, "stayed", "gapwise_full", ALONE);
      stayed.add(0, 2000);

      node.process().stop();
      distribution.removePlugin();
      start(node);
      left.awaitGreen();
      left.assertSameAnswers(node, true);
      http.get("/_cluster/health?wait_for_no_initializing_shards&wait_for_events=languid");
      assertEquals("red", http.get("/_cluster/health/stayed").required("status").asText());

      node.process().stop();
      distribution.installPlugin();
      start(node);
      stayed.awaitGreen();
      stayed.assertSameAnswers(node, true);

      // The node without the plugin has set aside a value of index.codec that it did not know.
      http.post("/stayed/_close");
      http.put(
          "/stayed/_settings", "{'archived.index.codec': null, 'index.codec': 'gapwise_full'}");
      http.post("/stayed/_open");
      stayed.awaitGreen();
      stayed.add(2000, 2100);
      stayed.assertSameAnswers(node, true);
      Expect.fullFiles(node.folderOf("stayed"));
    }
  }

  private static void start(Node node) throws IOException {
    node.start(Jvm.current().quickStart().with("-Xmx512m"));
    node.awaitCluster();
  }
}
