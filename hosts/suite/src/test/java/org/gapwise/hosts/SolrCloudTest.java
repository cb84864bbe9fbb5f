package org.gapwise.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gapwise.hosts.probe.Prose;
import org.gapwise.hosts.process.Endpoint;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** A collection with {@code postingsFormat="Gapwise"} beside a twin without. */
public class SolrCloudTest {
  private static final String OURS = "ours";
  private static final String TWIN = "twin";
  private static final List<String> QUERIES =
      List.of(
          "body:w0",
          "+body:w1 +body:w30",
          "body:w3 body:w200",
          "body:\"w0 w1\"",
          "body:w1?3*",
          "+tag:t2 -body:w0",
          "id:doc-7");

  private SolrCloud cloud;

  @Before
  public void startZooKeeper() throws IOException {
    cloud = new SolrCloud();
  }

  @After
  public void stop() throws IOException {
    cloud.close();
  }

  @Test
  public void indexQueryRestartAndLeave() throws IOException {
    String gapwise = SolrCloud.resource("schema.xml");
    String stock = gapwise.replace(" postingsFormat=\"Gapwise\"", "");
    cloud.startNodes();
    cloud.create(OURS, gapwise);
    cloud.create(TWIN, stock);

    add(0, 3000, 0);
    add(3000, 6000, 0);
    assertSameAnswers(true);
    assertFiles(Expect::gapwiseFiles);

    cloud.stopNodes();
    cloud.startNodes();
    assertSameAnswers(true);

    // Scores count deleted documents until a merge, which each replica times for itself.
    add(0, 500, 10_000);
    update("{'delete': {'query': 'tag:t4'}}");
    assertSameAnswers(false);
    update("{'optimize': {'maxSegments': 1}}");
    assertSameAnswers(true);
    assertFiles(Expect::gapwiseFiles);

    cloud.reload(OURS, stock);
    add(6000, 6100, 0);
    update("{'optimize': {'maxSegments': 1}}");
    assertSameAnswers(true);
    assertFiles(Expect::stockFiles);
  }

  private void add(int first, int end, int revision) throws IOException {
    update(
        Endpoint.JSON.writeValueAsString(
            IntStream.range(first, end).mapToObj(n -> document(n, revision)).toList()));
  }

  private static Map<String, ?> document(int n, int revision) {
    return Map.of(
        "id", "doc-" + n, "number", n, "tag", "t" + n % 5, "body", Prose.text(n + revision));
  }

  private void update(String json) throws IOException {
    for (String collection : List.of(OURS, TWIN)) {
      cloud.http(0).post("/solr/" + collection + "/update?commit=true", json);
    }
  }

  private void assertSameAnswers(boolean scored) throws IOException {
    for (String query : QUERIES) {
      JsonNode expected = select(0, TWIN, query, scored);
      assertFalse(query, expected.required("docs").isEmpty());
      assertEquals(query, expected, select(0, OURS, query, scored));
      assertEquals(query, expected, select(1, OURS, query, scored));
    }
  }

  /** Searches the replicas on one node. */
  private JsonNode select(int node, String collection, String query, boolean scored)
      throws IOException {
    String path =
        "/solr/%s/select?q=%s&rows=20&shards.preference=replica.location:local&%s"
            .formatted(
                collection,
                URLEncoder.encode(query, UTF_8),
                scored ? "fl=id,score&sort=score+desc,number+asc" : "fl=id&sort=number+asc");
    return cloud.http(node).get(path).required("response");
  }

  /** Waits, since the files of merged segments stay until their last searcher closes. */
  private void assertFiles(FileCheck check) throws IOException {
    List<Path> indexes = cloud.indexesOf(OURS);
    assertEquals(indexes.toString(), 4, indexes.size());
    for (Path index : indexes) {
      await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> check.run(index));
    }
  }

  private interface FileCheck {
    void run(Path index) throws IOException;
  }
}
