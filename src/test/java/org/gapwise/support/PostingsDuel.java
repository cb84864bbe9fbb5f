package org.gapwise.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.FixedBitSet;

/** Requires two postings lists to be the same, however they are read. */
public final class PostingsDuel {
  private static final int[] FLAGS = {
    PostingsEnum.NONE,
    PostingsEnum.FREQS,
    PostingsEnum.POSITIONS,
    PostingsEnum.OFFSETS,
    PostingsEnum.PAYLOADS,
    PostingsEnum.ALL
  };

  private PostingsDuel() {}

  /** Reads everything from both. */
  public static void assertSameInOrder(PostingsEnum left, PostingsEnum right) throws IOException {
    assertEquals(-1, right.docID());
    assertEquals(left.cost(), right.cost());
    while (left.nextDoc() != NO_MORE_DOCS) {
      assertEquals(left.docID(), right.nextDoc());
      assertSameDocument(left, right, Integer.MAX_VALUE);
    }
    assertEquals(NO_MORE_DOCS, right.nextDoc());
  }

  /** Mixes every way of moving on the right, against single steps on the left. */
  public static void assertSameAtRandom(TermsEnum leftTerm, TermsEnum rightTerm, Random random)
      throws IOException {
    int flags = FLAGS[random.nextInt(FLAGS.length)];
    PostingsEnum left = leftTerm.postings(null, flags);
    PostingsEnum runs = leftTerm.postings(null, PostingsEnum.NONE);
    PostingsEnum right =
        random.nextBoolean() ? rightTerm.postings(null, flags) : rightTerm.impacts(flags);
    int reach = random.nextInt(15);
    assertEquals(left.nextDoc(), right.nextDoc());
    while (left.docID() != NO_MORE_DOCS) {
      int doc = left.docID();
      int upTo = (int) Math.min(NO_MORE_DOCS, doc - 1L + random.nextInt(4 << reach));
      switch (random.nextInt(6)) {
        case 0 -> assertEquals(left.nextDoc(), right.nextDoc());
        case 1 -> intoBitSet(left, right, upTo, doc - random.nextInt(130));
        case 2 -> intoArray(left, right, upTo, new int[1 + random.nextInt(600)]);
        case 3 -> nextPostings(left, right, upTo, flags != PostingsEnum.NONE);
        case 4 -> assertRun(runs, doc, right.docIDRunEnd());
        default -> {
          int target = Math.max(doc + 1, upTo);
          assertEquals(left.advance(target), right.advance(target));
        }
      }
      assertEquals(left.docID(), right.docID());
      if (left.docID() != doc && left.docID() != NO_MORE_DOCS && flags != PostingsEnum.NONE) {
        assertSameDocument(left, right, random.nextInt(8));
      }
    }
  }

  private static void assertSameDocument(PostingsEnum left, PostingsEnum right, int positions)
      throws IOException {
    assertEquals(left.freq(), right.freq());
    for (int i = 0, position = 0; position >= 0 && i < Math.min(positions, left.freq()); i++) {
      position = left.nextPosition();
      assertEquals(position, right.nextPosition());
      assertEquals(left.startOffset(), right.startOffset());
      assertEquals(left.endOffset(), right.endOffset());
      assertEquals(left.getPayload(), right.getPayload());
    }
  }

  private static void intoBitSet(PostingsEnum left, PostingsEnum right, int upTo, int offset)
      throws IOException {
    FixedBitSet bits = new FixedBitSet(Math.max(1, upTo - offset));
    int highest = 0;
    for (; left.docID() < upTo; left.nextDoc()) {
      highest = left.docID() - offset;
      bits.set(highest);
    }
    // No larger than it must be, and with a bit that must survive.
    FixedBitSet found = new FixedBitSet(highest + 1);
    found.set(0);
    bits.set(0);
    right.intoBitSet(upTo, found, offset);
    assertEquals(bits.cardinality(), found.cardinality());
    assertEquals(bits.cardinality(), FixedBitSet.intersectionCount(bits, found));
  }

  private static void intoArray(PostingsEnum left, PostingsEnum right, int upTo, int[] docs)
      throws IOException {
    int size = right.intoArray(upTo, docs);
    for (int i = 0; i < size; i++, left.nextDoc()) {
      assertEquals(left.docID(), docs[i]);
      assertTrue(docs[i] < upTo);
    }
    assertTrue(size == docs.length || left.docID() >= upTo);
  }

  private static void nextPostings(PostingsEnum left, PostingsEnum right, int upTo, boolean freqs)
      throws IOException {
    DocAndFloatFeatureBuffer buffer = new DocAndFloatFeatureBuffer();
    right.nextPostings(upTo, buffer);
    assertEquals(left.docID() < upTo, buffer.size > 0);
    for (int i = 0; i < buffer.size; i++, left.nextDoc()) {
      assertEquals(left.docID(), buffer.docs[i]);
      assertTrue(buffer.docs[i] < upTo);
      if (freqs) {
        assertEquals((float) left.freq(), buffer.features[i], 0);
      }
    }
  }

  private static void assertRun(PostingsEnum runs, int doc, int end) throws IOException {
    assertTrue(end > doc);
    for (int next = Math.max(doc, runs.docID() + 1); next < end; next++) {
      assertEquals(next, runs.advance(next));
    }
  }
}
