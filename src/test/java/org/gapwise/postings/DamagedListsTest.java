package org.gapwise.postings;

import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;

/** Reading a damaged list may go unnoticed, but a failure names a file of the lists. */
public class DamagedListsTest extends LuceneTestCase {
  private static final int MAX_HEADER = 42;

  public void testFailuresNameTheFile() throws IOException {
    for (String name : List.of("_0.gwd", "_0.gwp", "_0.gwo")) {
      assertTrue(name, failuresNaming(name, 100, DamagedListsTest::damage) > 0);
    }
  }

  /** They make frequencies whose sum wraps around, and bitmaps of too many documents. */
  public void testRunsOfOnes() throws IOException {
    int[] from = {MAX_HEADER};
    assertTrue(failuresNaming("_0.gwd", 150, whole -> fill(whole, from[0] += 10, 50, 0xFF)) > 0);
  }

  /** Requires each failure to name some file, and returns how many named the damaged one. */
  private int failuresNaming(String name, int rounds, UnaryOperator<byte[]> damage)
      throws IOException {
    Path path = createTempDir();
    List<Postings> lists =
        List.of(
            new Postings(700, i -> 30 * i + i * i % 29, i -> 1 + i * i % 5),
            new Postings(700, i -> 2 * i + i % 2, i -> 1 + i % 9));
    try (Directory directory = new MMapDirectory(path)) {
      Segment segment = new Segment(directory, 30_000, DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
      segment.write(new GapwisePostingsFormat(), SyntheticTerms.of(lists)).close();
      byte[] whole = Files.readAllBytes(path.resolve(name));
      int named = 0;
      for (int round = 0; round < rounds; round++) {
        Files.write(path.resolve(name), damage.apply(whole));
        try (FieldsProducer fields = segment.open(new GapwisePostingsFormat())) {
          readAll(fields.terms(Segment.FIELD).iterator());
        } catch (IOException | UncheckedIOException e) {
          // Wrong frequencies, say, show only in the positions that they locate.
          assertTrue(e.toString(), e.getMessage().matches("(?s).*_0\\.gw[dpo].*"));
          named += e.getMessage().contains(name) ? 1 : 0;
        }
      }
      return named;
    }
  }

  private static byte[] damage(byte[] whole) {
    int from = TestUtil.nextInt(random(), MAX_HEADER, whole.length - CodecUtil.footerLength() - 1);
    return fill(
        whole, from, 1 + random().nextInt(200), random().nextBoolean() ? 0 : random().nextInt());
  }

  private static byte[] fill(byte[] whole, int from, int length, int value) {
    byte[] bytes = whole.clone();
    int end = bytes.length - CodecUtil.footerLength();
    Arrays.fill(bytes, Math.min(from, end), Math.min(from + length, end), (byte) value);
    return bytes;
  }

  private static void readAll(TermsEnum terms) throws IOException {
    while (terms.next() != null) {
      ImpactsEnum list = terms.impacts(PostingsEnum.OFFSETS);
      while (list.nextDoc() != NO_MORE_DOCS) {
        list.getImpacts().getImpacts(0);
        for (int i = Math.min(20, list.freq()); i > 0; i--) {
          list.nextPosition();
        }
      }
    }
  }
}
