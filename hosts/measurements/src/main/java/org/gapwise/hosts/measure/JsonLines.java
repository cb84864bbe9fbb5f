package org.gapwise.hosts.measure;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gapwise.hosts.process.Endpoint;
import org.tukaani.xz.XZInputStream;

/** Reads the body from each line of a corpus, which may be xz-compressed. */
final class JsonLines {
  static final String FIELD = "body";

  private JsonLines() {}

  interface Sink {
    /** Takes a line's text and its number, counted from 0. */
    void accept(int number, String text) throws IOException;
  }

  /** Returns the number of lines, which is at least 1. */
  static int read(Path file, Sink sink) throws IOException {
    int count = 0;
    try (InputStream in = open(file);
        MappingIterator<JsonNode> lines = Endpoint.JSON.readerFor(JsonNode.class).readValues(in)) {
      for (; lines.hasNextValue(); count++) {
        JsonNode text = lines.nextValue().path(FIELD);
        if (!text.isTextual()) {
          throw new IOException("%s: record %d has no \"%s\"".formatted(file, count + 1, FIELD));
        }
        sink.accept(count, text.asText());
      }
    } catch (JsonProcessingException e) {
      throw new IOException(file + " is not JSON Lines: " + e.getOriginalMessage(), e);
    }
    if (count == 0) {
      throw new IOException(file + " is empty");
    }
    return count;
  }

  static InputStream open(Path file) throws IOException {
    InputStream raw = new BufferedInputStream(Files.newInputStream(file));
    try {
      return file.toString().endsWith(".xz") ? new XZInputStream(raw) : raw;
    } catch (IOException e) {
      raw.close();
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }
}
