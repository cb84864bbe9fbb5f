package org.gapwise.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.support.ChildJvm;
import org.gapwise.support.Documents;
import org.gapwise.support.IndexDuel;

/** Merges of every kind, in every directory, and searches while they run. */
public class MergeEdgesTest extends LuceneTestCase {
  public void testSortedMixedAndDeletedSegmentsMergeAsTheDefaultsDo() throws IOException {
    long seed = random().nextLong();
    try (Directory stock = merged(List.of(Documents.LUCENE), seed);
        DirectoryReader expected = DirectoryReader.open(stock)) {
      for (String format : Documents.MAIN_FORMATS) {
        try (Directory ours = merged(List.of(format, Documents.LUCENE, "GapwiseGamma"), seed);
            DirectoryReader actual = DirectoryReader.open(ours)) {
          assertNull(getOnlyLeafReader(actual).terms("doomed"));
          IndexDuel.assertSameTerms(expected, actual, random());
          IndexDuel.assertSameAnswers(expected, actual, "everything", 50, random());
        }
      }
    }
  }

  /** Writes segments in the formats in turn, adds both kinds of copy, and merges in the first. */
  private static Directory merged(List<String> formats, long seed) throws IOException {
    Random random = new Random(seed);
    Directory directory = new ByteBuffersDirectory();
    try (Directory source = new ByteBuffersDirectory()) {
      for (int part = 0; part < 3; part++) {
        try (IndexWriter writer =
            new IndexWriter(source, sorted(formats.get(part % formats.size())))) {
          for (int i = 0; i < 300; i++) {
            Document document = Documents.document(i, random);
            document.add(new NumericDocValuesField("rank", random.nextLong()));
            if (i % 9 == 0) {
              document.add(new StringField("doomed", "yes", Field.Store.NO));
            }
            Term old = new Term("id", "key-" + random.nextInt(2000));
            writer.softUpdateDocument(old, document, new NumericDocValuesField("soft", 1));
          }
          writer.deleteDocuments(new Term("doomed", "yes"));
        }
      }
      try (IndexWriter writer = new IndexWriter(directory, sorted(formats.get(0)));
          DirectoryReader reader = DirectoryReader.open(source)) {
        writer.addIndexes(source);
        writer.addIndexes((CodecReader) reader.leaves().get(1).reader());
        writer.forceMerge(1);
      }
    }
    TestUtil.checkIndex(directory);
    return directory;
  }

  private static IndexWriterConfig sorted(String format) {
    return Documents.config(Documents.codec(format))
        .setSoftDeletesField("soft")
        .setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG)));
  }

  public void testEightThreadsSearchOneTermDuringAMergeInEveryDirectory() throws Exception {
    for (String format : Documents.MAIN_FORMATS) {
      for (boolean compound : new boolean[] {false, true}) {
        searchDuringMerge(new MMapDirectory(createTempDir()), format, compound);
        searchDuringMerge(new NIOFSDirectory(createTempDir()), format, compound);
        searchDuringMerge(new ByteBuffersDirectory(), format, compound);
      }
    }
  }

  private static void searchDuringMerge(Directory directory, String format, boolean compound)
      throws Exception {
    Documents.write(directory, config(format, compound), 600, 1);
    Query query = new PhraseQuery("everything", "a", "a");
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try (directory;
        IndexWriter writer = new IndexWriter(directory, config(format, compound))) {
      // Opened here, and searched and closed on other threads.
      DirectoryReader reader = DirectoryReader.open(writer);
      List<Future<String>> answers = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        answers.add(threads.submit(() -> IndexDuel.answer(reader, query)));
      }
      writer.forceMerge(1);
      try (DirectoryReader merged = DirectoryReader.open(writer)) {
        String expected = IndexDuel.answer(merged, query);
        for (Future<String> answer : answers) {
          assertEquals(expected, answer.get());
        }
      }
      Callable<Void> close =
          () -> {
            reader.close();
            return null;
          };
      threads.submit(close).get();
    } finally {
      TestUtil.shutdownExecutorService(threads);
    }
  }

  private static IndexWriterConfig config(String format, boolean compound) {
    IndexWriterConfig config = Documents.config(Documents.codec(format));
    config.getMergePolicy().setNoCFSRatio(compound ? 1 : 0);
    return config.setUseCompoundFile(compound).setMaxBufferedDocs(250);
  }

  @Nightly
  public void testTenMillionKeysMergeInASmallHeap() throws Exception {
    for (String format : Documents.MAIN_FORMATS) {
      Process child = ChildJvm.start("128m", ManyKeys.class, createTempDir().toString(), format);
      String output = new String(child.getInputStream().readAllBytes(), UTF_8);
      assertEquals(output, 0, child.waitFor());
      assertTrue(output, output.contains("10000000 terms"));
    }
  }

  /** Indexes ten million UUIDs, and merges them into one segment. */
  public static final class ManyKeys {
    private ManyKeys() {}

    public static void main(String[] args) throws IOException {
      Random random = new Random(1);
      try (Directory directory = new MMapDirectory(Path.of(args[0]));
          IndexWriter writer =
              new IndexWriter(directory, Documents.config(Documents.codec(args[1])))) {
        for (int i = 0; i < 10_000_000; i++) {
          String key = new UUID(random.nextLong(), random.nextLong()).toString();
          writer.addDocument(List.of(new StringField("id", key, Field.Store.NO)));
        }
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          System.out.println(reader.leaves().get(0).reader().terms("id").size() + " terms");
        }
      }
    }
  }
}
