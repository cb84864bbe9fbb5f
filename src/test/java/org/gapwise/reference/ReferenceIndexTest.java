package org.gapwise.reference;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;
import org.gapwise.support.Documents;
import org.gapwise.support.IndexDuel;
import org.gapwise.terms.FieldStats;

/** The committed indexes answer as the default format does on the same documents. */
public class ReferenceIndexTest extends LuceneTestCase {
  public void testVersionOneOpensChecksAndAnswers() throws IOException {
    assertEquals(firstCodes(15), check(1));
  }

  public void testVersionTwoOpensChecksAndAnswers() throws IOException {
    assertEquals(firstCodes(Codes.all().size()), check(2));
  }

  /** Each old segment is merged with a new one, after some of its documents were deleted. */
  public void testVersionOneMergesIntoTheNewest() throws IOException {
    for (ReferenceIndex index : ReferenceIndex.of(1)) {
      String format = RandomPicks.randomFrom(random(), Documents.MAIN_FORMATS);
      try (Directory old = unzip(index, 1);
          Directory twin = index.write(Documents.codec(Documents.LUCENE))) {
        changeAndMerge(old, format);
        changeAndMerge(twin, Documents.LUCENE);
        assertAlike(index, twin, old);
        String[] files = old.listAll();
        String metadata =
            Arrays.stream(files).filter(file -> file.endsWith(".gwm")).findAny().orElseThrow();
        try (IndexInput in = old.openInput(metadata, IOContext.READONCE)) {
          assertEquals(2, CodecUtil.checkHeader(in, "GapwiseMeta", 1, 2));
        }
      }
    }
  }

  private static void changeAndMerge(Directory directory, String format) throws IOException {
    try (IndexWriter writer =
        new IndexWriter(directory, Documents.config(Documents.codec(format)))) {
      writer.deleteDocuments(new PrefixQuery(new Term("id", "key-3")));
      Random random = new Random(2);
      for (int id = 0; id < 50; id++) {
        writer.addDocument(Documents.document(id, random));
      }
      writer.forceMerge(1);
    }
  }

  /** Checks the indexes of a version, and returns the names of the codes that they use. */
  private Set<String> check(int version) throws IOException {
    Set<String> codes = new TreeSet<>();
    for (ReferenceIndex index : ReferenceIndex.of(version)) {
      try (Directory kept = unzip(index, version);
          Directory twin = index.write(Documents.codec(Documents.LUCENE));
          DirectoryReader reader = DirectoryReader.open(kept)) {
        assertAlike(index, twin, kept);
        LeafReader leaf = getOnlyLeafReader(reader);
        for (FieldInfo field : leaf.getFieldInfos()) {
          FieldStats stats = (FieldStats) leaf.terms(field.name).getStats();
          codes.addAll(stats.docCodes().keySet());
          codes.addAll(stats.freqCodes().keySet());
          codes.addAll(stats.positionCodes().keySet());
        }
      }
    }
    return codes;
  }

  private Directory unzip(ReferenceIndex index, int version) throws IOException {
    Path path = createTempDir();
    TestUtil.unzip(getDataInputStream(index.fileName(version)), path);
    return new MMapDirectory(path);
  }

  private static void assertAlike(ReferenceIndex index, Directory twin, Directory ours)
      throws IOException {
    TestUtil.checkIndex(ours);
    try (DirectoryReader expected = DirectoryReader.open(twin);
        DirectoryReader actual = DirectoryReader.open(ours)) {
      IndexDuel.assertSameTerms(expected, actual, random());
      for (String field : index.textFields()) {
        IndexDuel.assertSameAnswers(expected, actual, field, 30, random());
      }
    }
  }

  private static Set<String> firstCodes(int count) {
    return new TreeSet<>(Codes.all().stream().limit(count).map(IntCode::name).toList());
  }
}
