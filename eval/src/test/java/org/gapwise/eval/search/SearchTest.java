package org.gapwise.eval.search;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.Run;
import org.gapwise.eval.index.SourceIndex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SearchTest {
  private static final String TEXT =
      "The ponies were running\nA pony runs fast\nrunning water, by e-mail\nmail e not not it\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private record Formula(String text, IntPredicate holds) {}

  /** Document i holds the words whose bits are set in i, so the hits are a truth table. */
  @Test
  public void operatorsFollowBooleanLogic() throws IOException {
    StringBuilder corpus = new StringBuilder();
    for (int doc = 0; doc < 16; doc++) {
      for (int bit = 0; bit < 4; bit++) {
        corpus.append((doc >> bit & 1) == 1 ? "w" + bit + " " : "");
      }
      corpus.append("x\n");
    }
    long seed = Long.getLong("tests.seed", System.nanoTime());
    System.out.println("SearchTest seed: " + seed);
    Random random = new Random(seed);
    try (SourceIndex index = SourceIndex.open(index(corpus.toString()))) {
      Search search = new Search(index.reader(), null, null);
      for (int i = 0; i < 300; i++) {
        Formula formula = or(random, 2);
        assertEquals(
            formula.text,
            IntStream.range(0, 16).filter(formula.holds).boxed().collect(Collectors.toSet()),
            search.run(formula.text, 16).hits().stream()
                .map(Hits.Hit::doc)
                .collect(Collectors.toSet()));
      }
    }
  }

  @Test
  public void titlesAreIndexed() throws IOException {
    Path corpus =
        Files.writeString(folder.newFile("a.csv").toPath(), "title,body\nOil,gas\nGas,oil");
    Path index = folder.newFolder().toPath();
    assertTrue(
        Run.ok("index", corpus, index)
            .startsWith("Read 2 documents as csv, with the text in 'body'."));
    assertEquals(
        "[0]", Run.json("search", index, "title:oil", "--json").findValues("doc").toString());
  }

  @Test
  public void phrasesWildcardsAndLucenesOwnOperators() throws IOException {
    Path index = index(TEXT);
    assertEquals(Set.of(2), lines(index, "\"pony runs\""));
    assertEquals(Set.of(), lines(index, "\"runs pony\""));
    assertEquals(Set.of(1, 2), lines(index, "PON*"));
    assertEquals(Set.of(1, 3), lines(index, "*unn?ng"));
    assertEquals(Set.of(3), lines(index, "e-mail"));
    assertEquals(Set.of(2, 3), lines(index, "fast water"));
    assertEquals(Set.of(1), lines(index, "running NOT water"));
    assertEquals(Set.of(2, 4), lines(index, "-running"));
    assertEquals(Set.of(1, 3), lines(index, "+running fast"));
    assertEquals(Set.of(4), lines(index, "\"e NOT NOT it\""));
  }

  @Test
  public void usesTheAnalysisOfTheIndexAlsoAfterConversion() throws IOException {
    assertEquals(Set.of(2), lines(index(TEXT), "pony AND runs"));
    Path english = folder.newFolder().toPath();
    Run.ok("convert", index(TEXT, "--analysis", "english"), english, "--format", "Lucene104");
    assertEquals(Set.of(1, 2), lines(english, "pony AND runs"));
    assertEquals(Set.of(), lines(english, "the"));
    assertEquals(Set.of(2, 3), lines(english, "fast OR the AND water"));
  }

  @Test
  public void softDeletedDocumentsAreNoHits() throws IOException {
    Path index = FullIndex.write(folder.newFolder().toPath());
    assertEquals(1, Run.json("search", index, "id:(id9 OR id10)", "--json").get("total").asInt());
  }

  @Test
  public void storedTextCannotSteerTheTerminal() throws IOException {
    Path index = index("red \u001b[31m \u009b \u202e alert");
    for (String out :
        List.of(Run.ok("search", index, "alert"), Run.ok("search", index, "alert", "--json"))) {
      assertTrue(out, out.contains("[31m"));
      assertFalse(out, out.chars().anyMatch(c -> c == 0x1b || c > 0x7e));
    }
  }

  @Test
  public void mistakesGetOneLine() throws IOException {
    Path index = index(TEXT, "--index-options", "docs");
    Run.refused("bad query", "search", index, "(pony AND");
    Run.refused("bad query", "search", index, "\"open");
    Run.refused("bad query", "search", index, "/[a/");
    Run.refused("empty", "search", index, " ");
    Run.refused("there are: body", "search", index, "pony AND NOT titel:x*");
    Run.refused("needs positions", "search", index, "\"pony runs\"");
  }

  private Path index(String lines, String... options) throws IOException {
    Path index = folder.newFolder().toPath();
    List<Object> args =
        new ArrayList<>(
            List.of("index", Files.writeString(folder.newFile().toPath(), lines), index));
    args.addAll(List.of(options));
    Run.ok(args.toArray());
    return index;
  }

  private static Set<Integer> lines(Path index, String query) throws IOException {
    Set<Integer> lines = new TreeSet<>();
    for (JsonNode hit : Run.json("search", "--json", index, "--", query).get("hits")) {
      lines.add(hit.at("/fields/id").asInt());
    }
    return lines;
  }

  private static Formula or(Random random, int depth) {
    Formula left = and(random, depth);
    if (random.nextBoolean()) {
      return left;
    }
    Formula right = or(random, depth - 1);
    return new Formula(left.text + " OR " + right.text, left.holds.or(right.holds));
  }

  private static Formula and(Random random, int depth) {
    Formula left = not(random, depth);
    if (random.nextBoolean()) {
      return left;
    }
    Formula right = and(random, depth - 1);
    return new Formula(left.text + " AND " + right.text, left.holds.and(right.holds));
  }

  private static Formula not(Random random, int depth) {
    if (random.nextInt(3) == 0) {
      Formula inner = not(random, depth);
      return new Formula("NOT " + inner.text, inner.holds.negate());
    } else if (depth > 0 && random.nextBoolean()) {
      Formula inner = or(random, depth - 1);
      return new Formula("(" + inner.text + ")", inner.holds);
    }
    int bit = random.nextInt(4);
    return new Formula("w" + bit, doc -> (doc >> bit & 1) == 1);
  }
}
