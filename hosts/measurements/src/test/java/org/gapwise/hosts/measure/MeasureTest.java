package org.gapwise.hosts.measure;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gapwise.eval.bench.queries.QueryClass;
import org.gapwise.eval.bench.queries.Workload;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** That the measurements run and report; never how long anything takes. */
public class MeasureTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private final StringWriter output = new StringWriter();
  private Path corpus;

  @Before
  public void writeCorpus() throws IOException {
    List<String> lines = new ArrayList<>();
    for (int doc = 0; doc < 300; doc++) {
      lines.add("{\"body\": \"oil price %d rises by %d\"}".formatted(doc, doc % 7));
    }
    corpus = Files.write(folder.newFile("corpus.jsonl").toPath(), lines);
  }

  @Test
  public void lucene9RunsTheToolsQueriesOnJava17() throws IOException {
    Path queries = folder.newFile("queries.jsonl.xz").toPath();
    try (OutputStream out =
        new XZOutputStream(Files.newOutputStream(queries), new LZMA2Options(0))) {
      out.write("{\"query\": \"+oil +3\"}\n\"oil price\"\n".getBytes(StandardCharsets.UTF_8));
    }
    int status = run("lucene9", corpus, queries, "--rounds", 1, "--seconds", 0.01);
    String table = output.toString();
    assertEquals(table, 0, status);
    assertTrue(table, table.contains("| | Lucene912 | Gapwise | noise |"));
    for (String row :
        List.of("postings and dictionary", "term count", "AND top 10", "phrase count")) {
      assertTrue(table, table.contains("| " + row + ", "));
    }
  }

  @Test
  public void queriesForAServerAreDrawnFromTheCorpus() throws IOException {
    Workload workload = Queries.of(corpus, 300, null).thinned(5);
    for (QueryClass drawn :
        List.of(QueryClass.TERM, QueryClass.AND, QueryClass.OR, QueryClass.PHRASE)) {
      assertEquals(5, Set.copyOf(workload.of(drawn)).size());
    }
  }

  @Test
  public void aWrongQueryGetsOneLine() throws IOException {
    Path queries = Files.writeString(folder.newFile().toPath(), "oil\n\"price\n");
    assertEquals(1, run("opensearch", corpus, queries));
    assertEquals(output.toString(), 1, output.toString().lines().count());
    assertTrue(output.toString(), output.toString().contains("line 2"));
  }

  private int run(Object... args) {
    PrintWriter writer = new PrintWriter(output);
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    return Measure.commandLine().setOut(writer).setErr(writer).execute(words);
  }
}
