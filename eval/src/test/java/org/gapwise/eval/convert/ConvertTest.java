package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;
import org.gapwise.eval.ChildJvm;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.Run;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ConvertTest {
  @ClassRule public static final TemporaryFolder folder = new TemporaryFolder();

  private static Path stock;
  private static List<String> answers;

  @BeforeClass
  public static void writeSource() throws IOException {
    stock = FullIndex.write(fresh());
    answers = Answers.of(stock);
  }

  @Test
  public void sourceHasTheFeaturesUnderTest() throws IOException {
    try (SourceIndex index = SourceIndex.open(stock)) {
      List<SegmentReader> segments = Segment.readers(index.reader());
      assertEquals(
          List.of(true, false, true),
          segments.stream().map(s -> s.getSegmentInfo().info.getUseCompoundFile()).toList());
      for (SegmentReader segment : segments) {
        assertTrue(segment.hasDeletions() && segment.getMetaData().hasBlocks());
        assertTrue(segment.getSegmentInfo().getSoftDelCount() > 0);
        assertTrue(segment.getSegmentInfo().hasDocValuesOverlays());
        assertTrue(segment.getSegmentInfo().info.getAttributes().containsValue("BEST_COMPRESSION"));
      }
    }
  }

  @Test
  public void goesToGapwiseAndBack() throws Exception {
    Map<String, String> before = FullIndex.snapshot(stock);
    Path small = fresh();
    Run.ok("convert", stock, small);
    assertConverted(small, "Gapwise");
    assertEquals(before, FullIndex.snapshot(stock));

    Path back = fresh();
    Run.ok("convert", small, back, "--format", "Lucene104");
    assertConverted(back, "Lucene104");
    assertStockLuceneReads(back);
  }

  @Test
  public void goesToGapwiseFullAndBackToTheModeThatItHad() throws Exception {
    Path from = stock;
    // Twice, for the way from GapwiseFull to itself.
    for (int round = 0; round < 2; round++) {
      Path full = fresh();
      Run.ok("convert", from, full, "--format", "GapwiseFull");
      assertEquals(withoutAttributes(answers), withoutAttributes(Answers.of(full)));
      assertEquals(List.of("GapwiseFull"), storedFormats(full));
      assertPassesCheckIndex(full);
      from = full;
    }
    Path back = fresh();
    Run.ok("convert", from, back, "--format", "Lucene104");
    assertConverted(back, "Lucene104");
    assertEquals(List.of("Lucene BEST_COMPRESSION"), storedFormats(back));
    assertStockLuceneReads(back);
  }

  @Test
  public void anIndexBornInGapwiseFullGoesToEitherOfLucenesModes() throws Exception {
    Path full = FullIndex.write(fresh(), Gapwise.full(FullIndex.stockCodec()));
    for (String format : List.of("Lucene104", "BestCompression")) {
      Path back = fresh();
      Run.ok("convert", full, back, "--format", format);
      assertEquals(withoutAttributes(answers), withoutAttributes(Answers.of(back)));
      assertEquals(
          List.of(format.equals("Lucene104") ? "Lucene BEST_SPEED" : "Lucene BEST_COMPRESSION"),
          storedFormats(back));
      assertStockLuceneReads(back);
    }
  }

  @Test
  public void goesFromEachFormatToTheNext() throws IOException {
    Path from = stock;
    for (String format :
        List.of(
            "BlockTreeOrds", "GapwiseCompact", "GapwiseRice", "GapwiseGamma", "GapwiseSimple9")) {
      Path to = fresh();
      Run.ok("convert", from, to, "--format", format);
      assertConverted(to, format);
      from = to;
    }
  }

  @Test
  public void leavesNoTraceOfOurCodecName() throws Exception {
    Path ours = fresh();
    try (Directory directory = FSDirectory.open(ours);
        IndexWriter writer =
            new IndexWriter(
                directory, new IndexWriterConfig().setCodec(Codec.forName("Gapwise104")))) {
      writer.addDocument(List.of(new TextField("body", "some words", Field.Store.YES)));
      writer.commit();
      writer.addDocument(List.of(new StoredField("note", "a segment without postings")));
    }
    Path back = fresh();
    Run.ok("convert", ours, back, "--format", "Lucene104");
    assertStockLuceneReads(back);
  }

  @Test
  public void applicationGoesOnWritingToTheCopy() throws IOException {
    Path copy = fresh();
    Run.ok("convert", stock, copy);
    IndexWriterConfig config =
        FullIndex.config(FullIndex.stockCodec()).setMergePolicy(new TieredMergePolicy());
    try (Directory directory = FSDirectory.open(copy);
        IndexWriter writer = new IndexWriter(directory, config)) {
      int before = writer.getDocStats().numDocs;
      writer.addDocument(FullIndex.document(5000, new Random(1)));
      writer.updateDocValues(new Term("id", "id77"), new NumericDocValuesField("price", 3));
      writer.commit();
      writer.forceMerge(1);
      assertEquals(before + 1, writer.getDocStats().numDocs);
    }
    assertPassesCheckIndex(copy);
  }

  @Test
  public void convertsAnIndexWithoutSegments() throws IOException {
    Path empty = fresh();
    try (Directory directory = FSDirectory.open(empty)) {
      new IndexWriter(directory, new IndexWriterConfig()).close();
    }
    Path copy = fresh();
    assertTrue(Run.ok("convert", empty, copy).contains("0 documents"));
    assertPassesCheckIndex(copy);
  }

  @Test
  public void refusesTargetsThatWouldLoseOrChangeFiles() throws IOException {
    Path occupied = folder.newFolder().toPath();
    Path file = Files.writeString(occupied.resolve("notes.txt"), "mine");
    Path link = Files.createSymbolicLink(fresh(), stock);
    Map<String, String> before = FullIndex.snapshot(stock);
    Run.refused("is not empty", "convert", stock, occupied);
    Run.refused("not a directory", "convert", stock, file);
    Run.refused("outside the source", "convert", stock, stock);
    Run.refused("outside the source", "convert", stock, link.resolve("new/copy"));
    assertEquals("mine", Files.readString(file));
    assertEquals(before, FullIndex.snapshot(stock));
  }

  @Test
  public void refusesWhatIsNoIndexWithoutCreatingAnything() throws IOException {
    Path missing = fresh();
    Path target = fresh();
    Run.refused("no such file", "convert", missing, target);
    Run.refused("not a Lucene index", "convert", folder.newFolder(), target);
    Run.refused("unknown format", "convert", stock, target, "--format", "Lucene912");
    assertFalse(Files.exists(missing) || Files.exists(target));
  }

  private static Path fresh() throws IOException {
    return folder.newFolder().toPath().resolve("index");
  }

  private static List<String> withoutAttributes(List<String> all) {
    return all.stream().filter(answer -> !answer.startsWith(Answers.ATTRIBUTES)).toList();
  }

  private static List<String> storedFormats(Path path) throws IOException {
    return Run.json("inspect", path, "--json").get("stored").findValuesAsText("format");
  }

  private static void assertConverted(Path path, String format) throws IOException {
    assertEquals(answers, Answers.of(path));
    try (SourceIndex index = SourceIndex.open(path)) {
      for (SegmentReader reader : Segment.readers(index.reader())) {
        try (Segment segment = new Segment(reader)) {
          for (String field : List.of("body", "id", "rich", "tag")) {
            assertEquals(format, segment.format(field));
          }
          assertEquals("Completion104", segment.format("suggest"));
        }
      }
      assertEquals(
          List.copyOf(new TreeSet<>(index.reader().getIndexCommit().getFileNames())),
          List.of(index.reader().directory().listAll()));
    }
    assertPassesCheckIndex(path);
  }

  private static void assertPassesCheckIndex(Path path) throws IOException {
    try (Directory directory = FSDirectory.open(path);
        CheckIndex checker = new CheckIndex(directory)) {
      checker.setLevel(CheckIndex.Level.MIN_LEVEL_FOR_SLOW_CHECKS);
      assertTrue(checker.checkIndex().clean);
    }
  }

  private static void assertStockLuceneReads(Path path) throws Exception {
    String stockJars =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.matches(".*lucene-(core|suggest)-[^/\\\\]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    String report = ChildJvm.run(stockJars, CheckIndex.class.getName(), path, "-level", "2");
    assertTrue(report, report.contains("No problems were detected"));
  }
}
