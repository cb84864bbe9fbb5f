package org.gapwise.support;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** Requires one of our fields to answer as the same field does in Lucene's default format. */
public final class TermsDuel {
  private final Terms expected;
  private final Terms actual;
  private final Random random;
  private final List<BytesRef> all = new ArrayList<>();

  private TermsDuel(Terms expected, Terms actual, Random random) {
    this.expected = expected;
    this.actual = actual;
    this.random = random;
  }

  /** Compares statistics, every term with its postings, and every kind of seek. */
  public static void assertSame(Terms expected, Terms actual, Random random) throws IOException {
    if (expected == null) {
      assertNull(actual);
      return;
    }
    assertEquals(statistics(expected), statistics(actual));
    TermsDuel duel = new TermsDuel(expected, actual, random);
    duel.scan();
    duel.seek();
  }

  private static List<Object> statistics(Terms terms) throws IOException {
    return List.of(
        terms.size(),
        terms.getDocCount(),
        terms.getSumDocFreq(),
        terms.getSumTotalTermFreq(),
        terms.hasFreqs(),
        terms.hasPositions(),
        terms.hasOffsets(),
        terms.hasPayloads(),
        terms.getMin(),
        terms.getMax());
  }

  private void scan() throws IOException {
    TermsEnum left = expected.iterator();
    TermsEnum right = actual.iterator();
    PostingsEnum reuse = null;
    while (left.next() != null) {
      assertEquals(left.term(), right.next());
      assertEquals(all.size(), right.ord());
      all.add(BytesRef.deepCopyOf(left.term()));
      assertSameTerm(left, right);
      reuse = right.postings(reuse, PostingsEnum.ALL);
      PostingsDuel.assertSameInOrder(left.postings(null, PostingsEnum.ALL), reuse);
      if (left.docFreq() > 16 || random.nextInt(20) == 0) {
        PostingsDuel.assertSameAtRandom(left, right, random);
      }
    }
    assertNull(right.next());
  }

  private void seek() throws IOException {
    TermsEnum right = actual.iterator();
    // In order, so that every block edge is met, and then anywhere.
    int step = 1 + all.size() / 3000;
    for (int ord = 0; ord < all.size(); ord += step) {
      seek(right, ord);
    }
    for (int i = 0; i < Math.min(300, 4 * all.size()); i++) {
      seek(right, random.nextInt(all.size()));
    }
    TermsEnum left = expected.iterator();
    assertEquals(left.seekCeil(new BytesRef()), right.seekCeil(new BytesRef()));
    assertEquals(left.next(), right.next());
  }

  private void seek(TermsEnum right, int ord) throws IOException {
    BytesRef target = near(all.get(ord));
    TermsEnum left = expected.iterator();
    boolean positioned;
    switch (random.nextInt(5)) {
      case 0 -> {
        positioned = left.seekExact(target);
        assertEquals(positioned, right.seekExact(target));
      }
      case 1 -> {
        positioned = left.seekExact(target);
        IOBooleanSupplier prepared = right.prepareSeekExact(target);
        assertEquals(positioned, prepared != null && prepared.get());
      }
      case 2 -> {
        positioned = left.seekExact(all.get(ord));
        right.seekExact(ord);
        if (random.nextBoolean()) {
          TermState state = right.termState();
          right.seekExact(random.nextInt(all.size()));
          right.seekExact(all.get(ord), state);
        }
        assertEquals(ord, right.ord());
      }
      default -> {
        SeekStatus status = left.seekCeil(target);
        assertEquals(status, right.seekCeil(target));
        positioned = status != SeekStatus.END;
      }
    }
    if (positioned) {
      assertSameTerm(left, right);
      assertEquals(left.postings(null).nextDoc(), right.postings(null).nextDoc());
      if (random.nextBoolean()) {
        assertEquals(left.next(), right.next());
      }
    }
  }

  /** The term itself, or one just beside it, at an offset into its array. */
  private BytesRef near(BytesRef term) {
    byte[] bytes = new byte[term.length + 2];
    System.arraycopy(term.bytes, 0, bytes, 1, term.length);
    BytesRef near = new BytesRef(bytes, 1, term.length);
    switch (random.nextInt(6)) {
      case 0 -> near.length++;
      case 1 -> near.length = random.nextInt(term.length + 1);
      case 2 -> bytes[term.length]++;
      case 3 -> bytes[random.nextInt(term.length + 1)]--;
      default -> {}
    }
    return near;
  }

  private static void assertSameTerm(TermsEnum left, TermsEnum right) throws IOException {
    assertEquals(left.term(), right.term());
    assertEquals(left.docFreq(), right.docFreq());
    assertEquals(left.totalTermFreq(), right.totalTermFreq());
  }

  /** Compares an intersection with running the automaton on every term. */
  public static void assertIntersects(
      Terms expected, Terms actual, CompiledAutomaton automaton, BytesRef start)
      throws IOException {
    TermsEnum left = expected.iterator();
    TermsEnum right = actual.intersect(automaton, start);
    for (BytesRef term; (term = left.next()) != null; ) {
      byte[] bytes = Arrays.copyOfRange(term.bytes, term.offset, term.offset + term.length);
      if ((start == null || term.compareTo(start) > 0)
          && automaton.getByteRunnable().run(bytes, 0, bytes.length)) {
        assertEquals(term, right.next());
        assertSameTerm(left, right);
        assertEquals(left.postings(null).nextDoc(), right.postings(null).nextDoc());
      }
    }
    assertNull(right.next());
  }
}
