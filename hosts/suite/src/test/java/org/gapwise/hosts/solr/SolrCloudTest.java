package org.gapwise.hosts.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gapwise.hosts.Expect;
import org.gapwise.hosts.probe.Prose;
import org.gapwise.hosts.process.Endpoint;
import org.gapwise.hosts.solr.SolrCloud.Config;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** A collection takes the postings, then the whole codec, then leaves, beside a default twin. */
public class SolrCloudTest {
  private static final String FIELDS = "id,tag,body,essay,notes,vector";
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
          "id:doc-7",
          "id:doc-2000");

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
  public void enterUpdateRestartAndLeave() throws IOException {
    Config postings =
        new Config(SolrCloud.resource("solrconfig.xml"), SolrCloud.resource("schema.xml"));
    Config stock =
        new Config(
            postings.solrconfig(), postings.schema().replace(" postingsFormat=\"Gapwise\"", ""));
    Config full =
        new Config(
            stock
                .solrconfig()
                .replace("solr.SchemaCodecFactory", "org.gapwise.solr.GapwiseCodecFactory"),
            stock.schema());
    cloud.startNodes();
    cloud.create(OURS, postings);
    cloud.create(TWIN, stock);
    add(0, 3000, 0);
    assertSameAnswers(true);
    assertFiles(Expect::gapwiseFiles);

    cloud.reload(OURS, full);
    add(3000, 6000, 0);
    assertSameAnswers(true);
    optimize();
    assertFiles(Expect::fullFiles);

    // Scores count deleted documents until a merge, which each replica times for itself.
    add(0, 500, 10_000);
    updateAtomically();
    update("{'delete': {'query': 'tag:t4'}}");
    assertSameAnswers(false);

    cloud.stopNodes();
    cloud.startNodes();
    assertSameAnswers(false);
    optimize();
    assertFiles(Expect::fullFiles);

    cloud.reload(OURS, stock);
    add(6000, 6100, 0);
    optimize();
    assertFiles(Expect::stockFiles);
  }

  private void optimize() throws IOException {
    update("{'optimize': {'maxSegments': 1}}");
    assertSameAnswers(true);
  }

  /** Solr reads the rest of each document from its stored fields, and indexes it again. */
  private void updateAtomically() throws IOException {
    Map<String, ?> note = Map.of("add", "amended");
    update(
        Endpoint.JSON.writeValueAsString(
            IntStream.iterate(0, n -> n < 6000, n -> n + 50)
                .mapToObj(n -> Map.of("id", "doc-" + n, "notes", note))
                .toList()));
    JsonNode amended = select(0, OURS, "+notes:amended +id:doc-4000", false).at("/docs/0");
    assertEquals(Prose.text(4000), amended.required("body").asText());
    assertEquals(essay(4000), amended.required("essay").asText());
  }

  private void add(int first, int end, int revision) throws IOException {
    update(
        Endpoint.JSON.writeValueAsString(
            IntStream.range(first, end).mapToObj(n -> document(n, revision)).toList()));
  }

  private static Map<String, ?> document(int n, int revision) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("id", "doc-" + n);
    fields.put("number", n);
    fields.put("tag", "t" + n % 5);
    fields.put("body", Prose.text(n + revision));
    fields.put("notes", List.of("first", "note " + n));
    if (n % 2000 == 0 && n > 0) {
      fields.put("essay", essay(n));
      fields.put("vector", Collections.nCopies(1100, n / 8f));
    }
    return fields;
  }

  /** Returns a text longer than the 512 KB that Solr will cache of a large field. */
  private static String essay(int n) {
    return IntStream.range(n, n + 5000).mapToObj(Prose::text).collect(Collectors.joining("\n"));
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
                "fl="
                    + FIELDS
                    + (scored ? ",score&sort=score+desc,number+asc" : "&sort=number+asc"));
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
