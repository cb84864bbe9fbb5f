package org.gapwise.edges;

import static org.apache.lucene.index.IndexOptions.DOCS;
import static org.apache.lucene.index.IndexOptions.DOCS_AND_CUSTOM_FREQS;
import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS;
import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.gapwise.Code;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.support.Documents;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;
import org.gapwise.support.TermsDuel;

/** Lists with extreme values and lengths. */
public class ListEdgesTest extends LuceneTestCase {
  private static final int[] LARGE = {(1 << 28) - 1, 1 << 28, (1 << 28) + 1, 1 << 30};
  private static final List<PostingsFormat> MAIN =
      Documents.MAIN_FORMATS.stream().map(PostingsFormat::forName).toList();

  public void testLargeGapsAndFrequencies() throws IOException {
    List<Postings> lists = new ArrayList<>();
    for (int size : new int[] {1, 2, 70, 300}) {
      for (int large : LARGE) {
        lists.add(
            new Postings(size, i -> i < size / 2 ? i : i - 1 + large, i -> i == 1 ? large : 1));
      }
      lists.add(new Postings(size, i -> i < size - 1 ? i : IndexWriter.MAX_DOCS - 1, i -> 1));
      lists.add(new Postings(size, i -> IndexWriter.MAX_DOCS - size + i, i -> Integer.MAX_VALUE));
    }
    duel(IndexWriter.MAX_DOCS, DOCS_AND_FREQS, lists, MAIN);
  }

  public void testLargePositionsAndOffsets() throws IOException {
    List<Postings> lists = new ArrayList<>();
    for (int size : new int[] {1, 70}) {
      for (int large : new int[] {0, LARGE[0], LARGE[1], LARGE[3], IndexWriter.MAX_POSITION}) {
        // Each position twice.
        lists.add(new Postings(size, i -> i, i -> 4, (doc, i) -> i < 2 ? 0 : large, 0));
        lists.add(new Postings(size, i -> i, i -> 1, (doc, i) -> large, large));
      }
      lists.add(new Postings(size, i -> i, i -> 1, (doc, i) -> 0, Integer.MAX_VALUE));
    }
    duel(70, DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, lists, everyCode());
  }

  public void testAnOutlierBlowsNoCodeUp() throws IOException {
    Postings outliers =
        new Postings(256, i -> i < 100 ? i : i + (1 << 30), i -> i == 9 ? 1 << 30 : 1);
    assertTrue(duel((1 << 30) + 256, DOCS_AND_FREQS, List.of(outliers), everyCode()) < 5000);
  }

  public void testABlockOfTheLargestCustomFrequencies() throws IOException {
    Postings list = new Postings(1100, i -> 2 * i, i -> Integer.MAX_VALUE);
    duel(2200, DOCS_AND_CUSTOM_FREQS, List.of(list), MAIN);
  }

  public void testEveryLengthAroundAShortListABlockAChunkAndAGroup() throws IOException {
    List<Postings> lists = new ArrayList<>();
    for (int edge : new int[] {2, 32, 64, 97, 128, 193, 256, 512, 1024, 2048, 8192, 16384, 32768}) {
      for (int size = edge - 1; size <= edge + 1; size++) {
        int total = size;
        int stride = 1 + random().nextInt(3) * random().nextInt(12);
        lists.add(new Postings(size, i -> i * stride, i -> 1));
        lists.add(new Postings(1, i -> 5, i -> total));
      }
    }
    for (IndexOptions options : List.of(DOCS, DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS)) {
      duel(1 << 20, options, lists, MAIN);
    }
  }

  public void testAdvanceToAndPastTheLastDocument() throws IOException {
    for (PostingsFormat format : MAIN) {
      for (int size : new int[] {1, 33, 256, 257, 1024, 8192, 16385}) {
        TermsEnum term = write(format, new Postings(size, i -> 3 * i, i -> 2));
        PostingsEnum postings = term.postings(null, PostingsEnum.POSITIONS);
        assertEquals(3L * (size - 1), postings.advance(3 * (size - 1)));
        assertEquals((size - 1) % 7, postings.nextPosition());
        assertEquals(NO_MORE_DOCS, postings.advance(3 * size));
        assertEquals(
            NO_MORE_DOCS, term.postings(postings, PostingsEnum.POSITIONS).advance(3 * size));
      }
    }
  }

  public void testRunsOfDocumentsEndBeforeAHole() throws IOException {
    for (PostingsFormat format : MAIN) {
      PostingsEnum full = write(format, new Postings(5000, i -> i, i -> 1)).postings(null);
      full.nextDoc();
      assertEquals(5000, full.docIDRunEnd());
      PostingsEnum holed =
          write(format, new Postings(5000, i -> i < 3000 ? i : i + 1, i -> 1)).postings(null);
      holed.nextDoc();
      assertTrue(holed.docIDRunEnd() >= 256);
      while (holed.nextDoc() < 3000) {
        assertTrue(holed.docIDRunEnd() <= 3000);
      }
    }
  }

  public void testInvalidPostingsAreRefused() {
    for (Postings invalid :
        List.of(
            new Postings(2, i -> 1, i -> 1),
            new Postings(1, i -> 1, i -> 0),
            new Postings(1, i -> 1, i -> 2, (doc, i) -> 5 - i, 0))) {
      expectThrows(CorruptIndexException.class, () -> write(MAIN.get(0), invalid));
    }
  }

  public void testFilePointersPastTwoAndFourGigabytes() throws IOException {
    Terms source =
        new SyntheticTerms(
            9000,
            ord -> new BytesRef("t" + (10_000 + ord)),
            ord -> new Postings(ord % 50 == 0 ? 300 : 2, i -> (int) ord + 9 * i, i -> 1 + i % 3));
    Terms expected =
        open(PostingsFormat.forName(Documents.LUCENE), new ByteBuffersDirectory(), source);
    for (PostingsFormat format : MAIN) {
      for (long edge : new long[] {1L << 31, 1L << 32}) {
        TermsDuel.assertSame(
            expected, open(format, new HoleDirectory(edge - 300), source), random());
      }
    }
  }

  @Nightly
  public void testABlockOfMoreThanTwoBillionPositions() throws IOException {
    for (PostingsFormat format : MAIN) {
      Postings list =
          new Postings(4, i -> i, i -> i < 3 ? 750_000_000 : 2, (doc, i) -> doc + (i >>> 29), 0);
      PostingsEnum postings = write(format, list).postings(null, PostingsEnum.POSITIONS);
      assertEquals(3, postings.advance(3));
      assertEquals(3, postings.nextPosition());
    }
  }

  private static List<PostingsFormat> everyCode() {
    List<PostingsFormat> formats = new ArrayList<>(MAIN);
    for (Code code : Code.values()) {
      Code other = code == Code.BITMAP ? Code.AUTO : code;
      formats.add(GapwisePostingsFormat.builder().docs(code).freqs(other).positions(other).build());
    }
    return formats;
  }

  // Nothing is closed here: these directories are only heap.
  private static Terms open(PostingsFormat format, Directory directory, Terms source)
      throws IOException {
    Segment segment = new Segment(directory, 60_000, DOCS_AND_FREQS_AND_POSITIONS);
    return segment.write(format, source).terms(Segment.FIELD);
  }

  private static TermsEnum write(PostingsFormat format, Postings list) throws IOException {
    TermsEnum term =
        open(format, new ByteBuffersDirectory(), SyntheticTerms.of(List.of(list))).iterator();
    assertNotNull(term.next());
    return term;
  }

  /** Compares each format with the default, and returns the most bytes that any took. */
  private static long duel(
      int maxDoc, IndexOptions options, List<Postings> lists, List<PostingsFormat> formats)
      throws IOException {
    long most = 0;
    Terms source = SyntheticTerms.of(lists);
    try (FieldsProducer stock =
        new Segment(new ByteBuffersDirectory(), maxDoc, options)
            .write(PostingsFormat.forName(Documents.LUCENE), source)) {
      for (PostingsFormat format : formats) {
        try (Directory directory = new ByteBuffersDirectory();
            FieldsProducer ours = new Segment(directory, maxDoc, options).write(format, source)) {
          TermsDuel.assertSame(stock.terms(Segment.FIELD), ours.terms(Segment.FIELD), random());
          long bytes = 0;
          for (String file : directory.listAll()) {
            bytes += directory.fileLength(file);
          }
          most = Math.max(most, bytes);
        }
      }
    }
    return most;
  }
}
