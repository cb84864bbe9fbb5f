package org.gapwise.eval.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.decode.Lines;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CorpusTest {
  private static final List<String> TEXTS = List.of("Café, crème; brûlée", "a \"quoted\" 東京 word");
  private static final String CSV =
      "id,body\n1,\"Café, crème; brûlée\"\n2,\"a \"\"quoted\"\" 東京 word\"\n";
  private static final String JSONL =
      "{\"id\":1,\"body\":\"Café, crème; brûlée\"}\n{\"Body\":\"a \\\"quoted\\\" 東京 word\"}\n";
  private static final String TSV = "id\tbody\n1\t" + TEXTS.get(0) + "\n2\t" + TEXTS.get(1) + "\n";
  private static final String LINE_DOCS =
      "One\t2004-03-30\t" + TEXTS.get(0) + "\nTwo\t1998-11-17\t" + TEXTS.get(1) + "\n";
  private static final String SGML =
      """
      <!DOCTYPE lewis SYSTEM "lewis.dtd">
      <REUTERS TOPICS="NO" NEWID="7">
      <TEXT>&#2;
      <TITLE>A &lt;B></TITLE><BODY>Café, crème; brûlée
      &#3;</BODY></TEXT>
      </REUTERS>
      <REUTERS NEWID="8">
      <TEXT TYPE="UNPROC">&#2;a &quot;quoted" 東京 word&#3;</TEXT>
      </REUTERS>
      """;
  private static final Map<String, String> FILES =
      Map.of(
          "a.csv", CSV,
          "a.jsonl", JSONL,
          "a.tsv", TSV,
          "a.txt", String.join("\n", TEXTS),
          "a.lines.txt", LINE_DOCS,
          "headed.txt", "FIELDS_HEADER_INDICATOR###\tdoctitle\tdocdate\tbody\n" + LINE_DOCS,
          "a.sgm", SGML,
          "array.json", "[\n" + JSONL.replaceFirst("\n", ",\n").replace("\":", "\":\n") + "]",
          "excel.txt", TSV,
          "json-without-extension", JSONL);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyFormatInEveryEncodingAndLineEnd() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        for (String mark : List.of("", "\uFEFF")) {
          for (String lineEnd : List.of("\n", "\r\n", "\r", "\n \n\n")) {
            byte[] bytes =
                (mark + file.getValue().replace("\n", lineEnd)).getBytes(Charset.forName(charset));
            assertEquals(file.getKey() + charset, TEXTS, texts(write(file.getKey(), bytes)));
          }
        }
      }
    }
  }

  @Test
  public void compressedInSeveralStreamsAndUnderAnyName() throws IOException {
    for (String method : List.of("gz", "xz", "bzip2", "zstd")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (String line : CSV.lines().toList()) {
        try (OutputStream out =
            new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
          out.write((line + "\n").getBytes(UTF_8));
        }
      }
      assertEquals(TEXTS, texts(write("a.CSV." + method, bytes.toByteArray())));
      assertEquals(TEXTS, texts(write("a.csv", bytes.toByteArray())));
      refused("cut.csv", write("cut.csv", Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9)));
    }
  }

  @Test
  public void tablesAsPeopleSaveThem() throws IOException {
    String semicolons = CSV.replaceAll("(?m)^(id|\\d),", "$1;");
    for (String table :
        List.of(
            semicolons,
            "sep=;\n" + semicolons,
            "\n\nExport, March 2024\n\n" + CSV,
            "Text;\n;\n" + semicolons + ";\n;\n",
            "\"Quarterly \"\"report\"\"\"\nSource: our shop\n" + CSV,
            CSV.replace("id,body", " ID , Body "),
            CSV.replace("id,body", ",text"),
            CSV.replace("id,body", "number,remark"),
            "My export\n" + CSV.replace("id,body", "number,remark"),
            CSV.replace("\n", ",,\n"),
            CSV.replace("\n2", "\n\uFEFFid,body\n2"),
            CSV.replaceAll("(?m)^(id|\\d),", "$1\t\t"),
            CSV.replaceAll("(?m)^(id|\\d),", ""),
            "text\n" + String.join("\n", TEXTS))) {
      assertEquals(table, TEXTS, texts(write("a.csv", table)));
    }
  }

  @Test
  public void dataThatLooksLikeAHeaderIsData() throws IOException {
    assertEquals(
        List.of("first message", "second message"),
        texts(write("a.csv", "kind,payload\nimage,first message\ntext,second message\n")));
  }

  @Test
  public void quotesBetweenTabs() throws IOException {
    assertEquals(
        List.of("\"Yes\" he said", "\"never closed", "5\" nails\"", "two\nlines \"here\"", "end"),
        texts(
            write(
                "a.tsv",
                "id\tbody\n1\t\"Yes\" he said\n2\t\"never closed\n3\t5\" nails\"\n"
                    + "4\t\"two\r\nlines \"\"here\"\"\"\n5\tend")));
  }

  @Test
  public void fieldPicksTheText() throws IOException {
    ReadSettings title = new ReadSettings("TITLE", null, null, false);
    assertEquals(List.of("One", "Two"), texts(write("a.txt", LINE_DOCS), title));
    assertEquals(List.of("A <B>", ""), texts(write("a.sgm", SGML), title));
    assertEquals(List.of("x"), texts(write("a.csv", "Title,body\nx,y"), title));
    Path nested = write("a.jsonl", "{\"post\":{\"tags\":[\"a\",\"b\"]},\"text\":null}");
    assertEquals(List.of("a\nb"), texts(nested, new ReadSettings("post.tags", null, null, false)));
    assertEquals(List.of(""), texts(nested));
    for (Path file : List.of(nested, write("a.csv", CSV), write("a.txt", "plain"))) {
      UserError error = assertThrows(UserError.class, () -> texts(file, title));
      assertTrue(error.getMessage(), error.getMessage().contains("--field"));
    }
  }

  @Test
  public void legacyEncodingsNeedNaming() throws IOException {
    for (String name : List.of("windows-1252", "Shift_JIS", "ISO-2022-JP")) {
      Charset charset = Charset.forName(name);
      String word = name.equals("windows-1252") ? "café €" : "東京";
      Path file = write("a.txt", ("plain\n".repeat(9000) + word).getBytes(charset));
      refused("a.txt, line 9001", file);
      refused("--encoding", file);
      assertEquals(word, texts(file, new ReadSettings(null, charset, null, false)).get(9000));
    }
  }

  @Test
  public void reutersHasItsOneLatin1Byte() throws IOException {
    Path file = write("reut2-017.sgm", SGML.getBytes(ISO_8859_1));
    assertEquals(new Doc("7", "A <B>", TEXTS.get(0)), docs(file, ReadSettings.DETECT).get(0));
  }

  @Test
  public void malformedRecordsNameFileAndLine() throws IOException {
    refused("a.jsonl, line 4: not valid JSON", write("a.jsonl", JSONL + "\n{\"body\": oops}"));
    refused("a.jsonl, line 3: not valid JSON", write("a.jsonl", JSONL + "{\"body\":\"a\"} x"));
    refused("a.jsonl, line 3: the record has no member", write("a.jsonl", JSONL + "{\"id\":3}"));
    refused("a.json, line 1: not a JSON object", write("a.json", "[1, 2]"));
    refused("a.csv, line 4: a quoted value is never", write("a.csv", CSV + "3,\"open\n4,x\n"));
    refused("a.csv, line 4: text follows", write("a.csv", CSV + "3,\"a\"b\n"));
    refused("a.csv, line 6: the header has 2", write("a.csv", CSV + "3,\"a\nb\"\n4,x,y\n"));
    refused("a.csv, line 2: the header has 2", write("a.csv", "id,body\n1,x,y\n"));
    refused("a.csv, line 4: the header has 2", write("a.csv", CSV + "3\n"));
    refused("a.csv, line 1: this is data", write("a.csv", "1,hello\n2,world\n"));
    refused("a.txt, line 3: a line-docs record", write("a.txt", LINE_DOCS + "no tabs"));
    refused("a.sgm, line 10: this <REUTERS>", write("a.sgm", SGML + "<REUTERS>\n<TEXT>"));
    refused("a.bin is not text", write("a.bin", new byte[] {1, 0, 0, 2}));
    refused("a.txt, line 9001: a zero byte", write("a.txt", "plain\n".repeat(9000) + "\0"));
    refused("holds no documents", write("a.csv", "\n\n"));
    refused("holds no documents", write("a.csv", "id,body\n"));
  }

  @Test
  public void recordsHaveALimit() throws IOException {
    String half = "x".repeat(Lines.MAX_RECORD_CHARS / 2 + 1);
    refused(
        "line 2: a record is longer than the limit of 32,000,000",
        write("a.txt", "a\n" + half + half));
    refused(
        "line 2: a record is longer", write("a.csv", "id,body\n1,\"" + half + "\n" + half + "\""));
  }

  @Test
  public void foldersHoldADocumentAFile() throws IOException {
    Path root = folder.newFolder().toPath();
    Files.createDirectories(root.resolve("sub/.git"));
    Files.writeString(root.resolve("b.txt"), "two\r\nlines\r\n");
    Files.writeString(root.resolve("a.md"), "\uFEFFfirst");
    Files.writeString(root.resolve("sub/c.csv"), "text\nrow");
    Files.write(root.resolve("sub/.git/pack"), new byte[4]);
    Files.write(root.resolve(".DS_Store"), new byte[4]);
    Files.createSymbolicLink(root.resolve("sub/up"), root);
    assertEquals(
        List.of(
            new Doc("a.md", "", "first"),
            new Doc("b.txt", "", "two\nlines"),
            new Doc("sub/c.csv:2", "", "row")),
        docs(root, ReadSettings.DETECT));
    Files.writeString(root.resolve("reut2-000.sgm"), SGML);
    assertEquals(TEXTS, texts(root));
  }

  @Test
  public void limitStopsReading() throws IOException {
    List<Doc> docs = new ArrayList<>();
    Corpus.of(write("a.jsonl", JSONL + "broken"), ReadSettings.DETECT).first(2).forEach(docs::add);
    assertEquals(2, docs.size());
  }

  @Test
  public void europarlIsWhole() throws IOException {
    int[] count = {0};
    Corpus.europarl(null).forEach(doc -> count[0]++);
    assertEquals(17_597, count[0]);
  }

  private Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  private Path write(String name, byte[] content) throws IOException {
    return Files.write(folder.getRoot().toPath().resolve(name), content);
  }

  private static void refused(String words, Path path) {
    UserError error = assertThrows(UserError.class, () -> texts(path));
    assertTrue(error.getMessage(), error.getMessage().contains(words));
  }

  private static List<String> texts(Path path) throws IOException {
    return texts(path, ReadSettings.DETECT);
  }

  private static List<String> texts(Path path, ReadSettings settings) throws IOException {
    return docs(path, settings).stream().map(Doc::text).toList();
  }

  private static List<Doc> docs(Path path, ReadSettings settings) throws IOException {
    List<Doc> docs = new ArrayList<>();
    Corpus.of(path, settings).forEach(docs::add);
    return docs;
  }
}
