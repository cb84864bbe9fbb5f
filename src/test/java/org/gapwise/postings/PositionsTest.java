package org.gapwise.postings;

import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.gapwise.support.Documents;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;

/** A reader decodes all of a chunk or a part, by how it was used of late. Both must agree. */
public class PositionsTest extends LuceneTestCase {
  public void testSparseAndDenseReadersSeeTheSamePositions() throws IOException {
    List<Postings> lists = new ArrayList<>();
    // From series of one chunk to those whose directory takes several windows.
    for (int most : new int[] {1, 3, 20, 400}) {
      lists.add(list(most, (doc, i) -> 40 * i + scatter(doc + i) % 40));
      lists.add(list(most, (doc, i) -> 3 * i + (scatter(doc) % 9 == 0 ? 70_000 : 0)));
      lists.add(list(most, (doc, i) -> 500 * i + scatter(doc) % 4 * 97));
    }
    for (String name : Documents.MAIN_FORMATS) {
      TermsEnum terms =
          new Segment(new ByteBuffersDirectory(), 3000, DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS)
              .write(PostingsFormat.forName(name), SyntheticTerms.of(lists))
              .terms(Segment.FIELD)
              .iterator();
      PostingsEnum reuse = null;
      for (Postings list : lists) {
        assertNotNull(terms.next());
        for (int round = 0; round < 8; round++) {
          boolean offsets = round >= 6;
          reuse = terms.postings(reuse, offsets ? PostingsEnum.OFFSETS : PostingsEnum.POSITIONS);
          assertPositions(list, reuse, offsets);
        }
      }
    }
  }

  private static void assertPositions(Postings list, PostingsEnum actual, boolean offsets)
      throws IOException {
    int reach = 1;
    for (int posting = 0; posting < list.size(); posting += 1 + random().nextInt(reach)) {
      reach = random().nextInt(20) == 0 ? 1 << random().nextInt(8) : reach;
      int doc = list.doc().applyAsInt(posting);
      int freq = list.freq().applyAsInt(posting);
      assertEquals(doc, actual.advance(doc));
      assertEquals(freq, actual.freq());
      int read = random().nextBoolean() ? freq : random().nextInt(freq);
      for (int i = 0; i < read; i++) {
        int position = list.position().applyAsInt(posting, i);
        assertEquals(position, actual.nextPosition());
        assertEquals(offsets ? position : -1, actual.startOffset());
      }
    }
    assertEquals(NO_MORE_DOCS, actual.advance(3000));
  }

  private static Postings list(int mostFreq, IntBinaryOperator position) {
    return new Postings(
        1100,
        i -> 2 * i + scatter(i) % 2,
        i -> 1 + scatter(i) % mostFreq / (1 + i % 3),
        position,
        2);
  }

  private static int scatter(int value) {
    return (value * 0x9E3779B9) >>> 8;
  }
}
