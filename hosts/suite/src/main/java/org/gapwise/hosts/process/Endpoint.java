package org.gapwise.hosts.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A server on 127.0.0.1 that answers in JSON. Any status but success is an exception. */
public final class Endpoint {
  /** Also reads single quotes, which need no escaping in Java. */
  public static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final int port;

  /** Addresses the server at a port. */
  public Endpoint(int port) {
    this.port = port;
  }

  /** Sends a GET. */
  public JsonNode get(String path) throws IOException {
    return send("GET", path, "application/json", new byte[0]);
  }

  /** Sends a POST without a body. */
  public JsonNode post(String path) throws IOException {
    return send("POST", path, "application/json", new byte[0]);
  }

  /** Sends a POST. */
  public JsonNode post(String path, String json) throws IOException {
    return send("POST", path, "application/json", JSON.writeValueAsBytes(JSON.readTree(json)));
  }

  /** Sends a PUT. */
  public JsonNode put(String path, String json) throws IOException {
    return send("PUT", path, "application/json", JSON.writeValueAsBytes(JSON.readTree(json)));
  }

  /** Sends any request. */
  public JsonNode send(String method, String path, String type, byte[] body) throws IOException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .header("Content-Type", type)
            .timeout(Duration.ofMinutes(10))
            .build();
    try {
      HttpResponse<String> response =
          CLIENT.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
      if (response.statusCode() / 100 != 2) {
        throw new IOException(
            method + " " + path + " got " + response.statusCode() + ": " + response.body());
      }
      return JSON.readTree(response.body());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(method + " " + path);
    }
  }
}
