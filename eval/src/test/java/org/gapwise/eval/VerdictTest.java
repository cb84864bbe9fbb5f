package org.gapwise.eval;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.Version;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What {@code compare} tells an operator of an existing index. */
public class VerdictTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Random random = new Random(1);

  @Test
  public void manyFieldsFitOneScreenUnderTheAnswer() throws IOException {
    Path index =
        write(
            folder.newFolder().toPath(),
            Map.of(),
            doc -> {
              for (int field = 0; field < 30; field++) {
                doc.add(
                    new StringField("f" + field, "value-" + random.nextInt(200), Field.Store.YES));
              }
            });
    Path page = folder.getRoot().toPath().resolve("page.html");
    String out = Run.ok("compare", index, "--html", page);
    assertTrue(out, out.lines().count() <= 40);
    for (String report : List.of(out, Files.readString(page))) {
      for (String words :
          List.of(
              "499 documents and 1 deleted, in 1 segment, written by Lucene " + Version.LATEST,
              "Verdict: GapwiseFull makes this index",
              "config.setCodec(Gapwise.full());",
              "gapwise bench " + index,
              "10 largest of 31 fields")) {
        assertTrue(words + " in " + out, report.contains(words));
      }
      assertFalse(report.contains("GapwiseRice"));
    }
    String all = Run.ok("compare", index, "--all", "--format=Gapwise");
    assertEquals(30, all.lines().filter(line -> line.matches("f\\d+ .*")).count());

    JsonNode json = Run.json("compare", index, "--json").get("index");
    assertEquals(31, json.get("fields").size());
    assertEquals("GapwiseRice", json.at("/converted/3/format").asText());
    assertEquals(
        json.get("bytes").asLong(),
        json.get("kinds").findValues("bytes").stream().mapToLong(JsonNode::asLong).sum());
  }

  @Test
  public void aSmallGainIsCalledSmallWithItsReason() throws IOException {
    Path index =
        write(
            folder.newFolder().toPath(),
            Map.of("translog_uuid", "x"),
            doc -> {
              byte[] noise = new byte[400];
              random.nextBytes(noise);
              doc.add(new BinaryDocValuesField("noise", new BytesRef(noise)));
              doc.add(
                  new StringField(
                      "key", new UUID(random.nextLong(), 0).toString(), Field.Store.NO));
            });
    String out = Run.ok("compare", index, "--format=Gapwise");
    assertTrue(
        out, out.matches("(?s).*the gain is small.*is doc values, which stay.*index.codec.*"));

    Path converted = folder.newFolder().toPath();
    Run.ok("convert", index, converted);
    String again = Run.ok("compare", converted, "--format=Gapwise");
    assertTrue(again, again.contains("nothing to gain") && !again.matches("(?s).*-0\\.0+\\s.*"));
  }

  @Test
  public void anEmptyIndexHasNothingToGain() throws IOException {
    Path index = folder.newFolder().toPath();
    try (Directory directory = FSDirectory.open(index)) {
      new IndexWriter(directory, new IndexWriterConfig()).close();
    }
    assertTrue(Run.ok("compare", index, "--quick").contains("nothing to gain"));
  }

  @Test
  public void aDataFolderIsListedAndAFileLeadsToItsFolder() throws IOException {
    Path data = folder.newFolder().toPath();
    Path small = write(data.resolve("nodes/0/indices/a/0/index"), Map.of(), doc -> {});
    Path large =
        write(
            data.resolve("nodes/0/indices/b/0/index"),
            Map.of(),
            doc -> doc.add(new StoredField("x", random.nextLong())));
    write(data.resolve("nodes/0/_state"), Map.of(), doc -> {});
    for (String command : List.of("compare", "inspect")) {
      assertEquals(
          List.of(large.toString(), small.toString()),
          Run.json(command, data, "--json").findValuesAsText("path"));
      assertTrue(Run.ok(command, data).contains("gapwise " + command + " " + large));
      Run.refused("name its folder, " + small, command, small.resolve("_0.cfs"));
    }
    Run.refused("such as " + large, "convert", data, folder.newFolder());
  }

  @Test
  public void aPathWithASpaceIsQuotedInTheLinesToType() throws IOException {
    Path data = folder.newFolder("my data").toPath();
    Path index = write(data.resolve("index"), Map.of(), doc -> {});
    assertTrue(Run.ok("compare", data).contains("gapwise compare '" + index + "'"));
    Run.refused("gapwise inspect '" + data + "'", "search", data, "oil");
  }

  @Test
  public void theSizesOfATinyIndexKeepTheirDigits() throws IOException {
    Path index = write(folder.newFolder().toPath(), Map.of(), doc -> {});
    long bytes = Run.json("inspect", index, "--json").get("bytes").asLong();
    String out = Run.ok("compare", index);
    String now = out.replaceFirst("(?s).*\\nnow +(\\S+).*", "$1");
    assertEquals(out, 1, Double.parseDouble(now) * 1e6 / (double) bytes, 0.001);
  }

  private static Path write(Path path, Map<String, String> commitData, Consumer<Document> fields)
      throws IOException {
    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int id = 0; id < 500; id++) {
        Document doc = new Document();
        doc.add(new StringField("id", "id" + id, Field.Store.NO));
        fields.accept(doc);
        writer.addDocument(doc);
      }
      writer.deleteDocuments(new Term("id", "id7"));
      writer.setLiveCommitData(commitData.entrySet());
    }
    return path;
  }
}
