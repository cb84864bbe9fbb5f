package org.gapwise.eval.study.postings;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;
import org.gapwise.eval.study.StudyIndex;
import org.gapwise.eval.study.Texts;
import org.gapwise.eval.study.postings.PostingsLadder.Ladder;
import org.gapwise.eval.study.postings.PostingsLadder.Rung;
import org.junit.Test;

public class PostingsLadderTest {
  /** The textbook's list, whose gaps are 3 2 15 1 2 53 1 1. It counts documents from 1. */
  private static final Texts TEXTS =
      new Texts(
          IntStream.rangeClosed(1, 80)
              .mapToObj(doc -> Set.of(3, 5, 20, 21, 23, 76, 77, 78).contains(doc) ? "x x" : "")
              .toList());

  @Test
  public void sizesAreTheTextbooks() throws IOException {
    PostingsLadder ladder = measure(StreamStudy.MAX_UNARY_BITS);
    Ladder gaps = ladder.gaps();
    assertEquals(80, bits(gaps, "incidence matrix"));
    assertEquals(8 * 32, bits(gaps, "32 bits"));
    assertEquals(8 * 7, bits(gaps, "log2 N bits"));
    assertEquals(78, bits(gaps, "unary"));
    assertEquals(8 * 8, bits(gaps, "variable-byte"));
    assertEquals(3 + 3 + 7 + 1 + 3 + 11 + 1 + 1, bits(gaps, "gamma"));
    // One document in ten has the term, so the divisor is 7.
    assertEquals(4 + 4 + 5 + 3 + 4 + 11 + 3 + 3, bits(gaps, "golomb, per term"));
    assertEquals(8 * 3, bits(ladder.frequencies(), "gamma"));
    assertEquals(8 * (1 + 2), bits(ladder.positions(), "unary"));

    assertEquals(2.156, gaps.entropy().all(), 0.001);
    assertEquals(0, ladder.frequencies().entropy().all(), 0);
    assertEquals(1, ladder.positions().entropy().all(), 1e-9);
    assertNull(gaps.entropy().frequent());
  }

  @Test
  public void everyCodeIsWritten() throws IOException {
    List<Rung> rungs = measure(StreamStudy.MAX_UNARY_BITS).gaps().codes();
    for (IntCode code : Codes.all()) {
      assertTrue(
          code.name(),
          rungs.stream()
              .anyMatch(rung -> rung.code().startsWith(code.name()) && !rung.arithmetic()));
    }
    assertEquals(3, rungs.stream().filter(Rung::arithmetic).count());
  }

  @Test
  public void unaryTooLargeToWriteIsMarked() throws IOException {
    Ladder gaps = measure(77).gaps();
    assertTrue(rung(gaps, "unary").arithmetic());
    assertNull(rung(gaps, "unary").decodeNanosPerValue());
    assertEquals(78, bits(gaps, "unary"));
  }

  @Test
  public void termsFallIntoBands() throws IOException {
    Texts texts =
        new Texts(
            IntStream.range(0, 2000)
                .mapToObj(
                    doc -> (doc < 10 ? "a " : "") + (doc < 20 ? "b " : "") + (doc < 21 ? "c" : ""))
                .toList());
    try (StudyIndex index = texts.index()) {
      assertEquals(
          List.of(10L, 20L, 21L),
          PostingsLadder.of(index).bands().stream().map(PostingsLadder.Band::postings).toList());
    }
  }

  private static PostingsLadder measure(long maxUnaryBits) throws IOException {
    try (StudyIndex index = TEXTS.index()) {
      return PostingsLadder.of(index, maxUnaryBits);
    }
  }

  private static Rung rung(Ladder ladder, String code) {
    return ladder.codes().stream().filter(rung -> rung.code().equals(code)).findAny().orElseThrow();
  }

  private static long bits(Ladder ladder, String code) {
    return Math.round(rung(ladder, code).bitsPerValue().all() * (double) ladder.values());
  }
}
