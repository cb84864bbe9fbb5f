package org.gapwise.eval.size.sample;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.lucene.search.DocIdSetIterator;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.Run;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.size.FieldTrial;
import org.gapwise.eval.size.Postings;
import org.gapwise.eval.size.PostingsBytes;
import org.gapwise.eval.study.Texts;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SampleTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void stripesNumberTheirDocumentsInOrder() {
    for (int maxDoc : new int[] {1, 2, 7, 100, 1001}) {
      for (double share : new double[] {0.0001, 0.1, 0.5, 0.99, 1, 40}) {
        for (double phase : new double[] {0, 0.5, 0.999}) {
          Stripes stripes = Stripes.of(maxDoc, share, 8, phase);
          int next = 0;
          for (int original = 0; original < maxDoc; original++) {
            assertEquals(next, stripes.ceiling(original));
            next += next < stripes.documents() && stripes.original(next) == original ? 1 : 0;
          }
          assertEquals(stripes.documents(), next);
          assertEquals(next, stripes.ceiling(DocIdSetIterator.NO_MORE_DOCS));
          assertEquals(Math.min(1, share) * maxDoc, next, 16);
        }
      }
    }
  }

  /** The lists are of all lengths up to every document, so that some are cut to stripes. */
  @Test
  public void aTenthOfAFieldPredictsTheWhole() throws IOException {
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    for (int doc = 0; doc < 40_000; doc++) {
      texts.add(
          random
              .doubles(12)
              .mapToObj(x -> "w" + (int) Math.pow(200_000, x * x))
              .collect(Collectors.joining(" ")));
    }
    Path path = folder.newFolder().toPath();
    IndexBuilder.BASELINE.build(new Texts(texts), Format.lucene(), path);
    List<Format> formats = List.of(Format.lucene(), Format.parse("Gapwise"));
    try (SourceIndex index = SourceIndex.open(path);
        Segment segment = new Segment(Segment.readers(index.reader()).get(0));
        Scratch scratch = Scratch.create()) {
      FieldSample sample = new FieldSample(segment, IndexBuilder.FIELD, 0.1, List.of(0.3));
      Map<Format, PostingsBytes> estimates = sample.estimate(0, formats, scratch);
      for (Format format : formats) {
        try (FieldTrial trial =
            new FieldTrial(
                Postings.of(segment), format, scratch.newDirectory(), Progress.hidden())) {
          double exact = (double) trial.measure(IndexBuilder.FIELD).total();
          assertEquals(format.name(), 1, (double) estimates.get(format).total() / exact, 0.05);
        }
      }
    }
  }

  @Test
  public void aQuickComparisonIsWithinItsMarginOfTheFullOne() throws IOException {
    Path path = FullIndex.write(folder.newFolder().toPath());
    JsonNode exact = Run.json("compare", path, "--format=GapwiseFull", "--json").get("index");
    JsonNode quick =
        Run.json("compare", path, "--format=GapwiseFull", "--json", "--quick").get("index");
    assertTrue(exact.get("margin").isNull());
    assertTrue(quick.get("margin").asDouble() < 0.03);
    assertEquals(
        exact.at("/converted/1/ratio").asDouble(),
        quick.at("/converted/1/ratio").asDouble(),
        quick.get("margin").asDouble());
  }
}
