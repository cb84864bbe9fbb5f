package org.gapwise.hosts.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.gapwise.hosts.process.Endpoint;

/** The body of a bulk request. */
public final class Bulk {
  private final ByteArrayOutputStream lines = new ByteArrayOutputStream();

  /** Starts an empty request. */
  public Bulk() {}

  /** Adds or replaces a document. */
  public void index(String id, Map<String, ?> document) throws IOException {
    line(Map.of("index", Map.of("_id", id)));
    line(document);
  }

  /** Adds a document, for which OpenSearch makes up an id. */
  public void append(Map<String, ?> document) throws IOException {
    line(Map.of("index", Map.of()));
    line(document);
  }

  /** Changes some fields of a document. */
  public void update(String id, Map<String, ?> fields) throws IOException {
    line(Map.of("update", Map.of("_id", id)));
    line(Map.of("doc", fields));
  }

  /** Deletes a document. */
  public void delete(String id) throws IOException {
    line(Map.of("delete", Map.of("_id", id)));
  }

  /** Returns the size of the request in bytes. */
  public int size() {
    return lines.size();
  }

  /** Drops all actions. */
  public void clear() {
    lines.reset();
  }

  /** Applies the request to an index, and fails if any action did. */
  public void send(Endpoint http, String index) throws IOException {
    String path = "/" + index + "/_bulk?filter_path=errors,items.*.error";
    JsonNode response = http.send("POST", path, "application/x-ndjson", lines.toByteArray());
    if (response.required("errors").asBoolean()) {
      throw new IOException("a bulk request failed: " + response.findPath("error"));
    }
  }

  private void line(Map<String, ?> json) throws IOException {
    lines.write(Endpoint.JSON.writeValueAsBytes(json));
    lines.write('\n');
  }
}
