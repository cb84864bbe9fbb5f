package org.gapwise.eval.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The documents in a file of JSON Lines. */
record FileCorpus(Path path, ReadSettings settings) implements Corpus {
  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public boolean read(Sink sink) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    try (BufferedReader in = Files.newBufferedReader(path)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        JsonNode n = mapper.readTree(line);
        if (!sink.accept(
            new Doc(n.path("id").asText(), n.path("title").asText(), n.path("body").asText()))) {
          return false;
        }
      }
      return true;
    }
  }
}
