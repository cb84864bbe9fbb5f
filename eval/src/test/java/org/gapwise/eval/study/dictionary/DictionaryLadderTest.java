package org.gapwise.eval.study.dictionary;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.study.StudyIndex;
import org.gapwise.eval.study.Texts;
import org.junit.Test;

public class DictionaryLadderTest {
  @Test
  public void arithmeticGivesThePublishedSizesForRcv1() {
    DictionaryFormulas rcv1 = new DictionaryFormulas(400_000, 400_000 * 8L);
    assertEquals(11_200_000, rcv1.fixedWidth());
    assertEquals(7_600_000, rcv1.oneString());
    assertEquals(7_100_000, rcv1.blocked(4));
  }

  @Test
  public void frontCodingGivesTheTextbookExample() throws IOException {
    try (StudyIndex index = Texts.of("automata automate automatic automation").index()) {
      assertArrayEquals(
          "\010automata\7\1e\7\2ic\010\2on".getBytes(US_ASCII),
          StringDictionary.frontCoded(index.terms(), 4).string());
    }
  }

  @Test
  public void everyLayoutFindsItsTermsAndNoOthers() throws IOException {
    String longTerm = "é".repeat(200);
    try (StudyIndex index = Texts.of("b bb bbb d dd f " + longTerm, "bb").index()) {
      for (StringDictionary dictionary :
          List.of(
              StringDictionary.plain(index.terms()),
              StringDictionary.blocked(index.terms(), 4),
              StringDictionary.frontCoded(index.terms(), 3))) {
        assertEquals(2, dictionary.docFreq(new BytesRef("bb")));
        for (String present : List.of("b", "bbb", "d", "dd", "f", longTerm)) {
          assertEquals(present, 1, dictionary.docFreq(new BytesRef(present)));
        }
        for (String absent : List.of("", "a", "bbbb", "c", "e", longTerm + "x")) {
          assertEquals(absent, 0, dictionary.docFreq(new BytesRef(absent)));
        }
      }
    }
  }

  @Test
  public void writtenSizesMatchTheFormulas() throws IOException {
    Texts texts = new Texts(IntStream.range(0, 501).mapToObj(i -> "term" + i).toList());
    try (StudyIndex index = texts.index()) {
      List<DictionaryLadder.Rung> layouts = DictionaryLadder.of(index).layouts();
      assertEquals(501 * 28, layouts.get(0).bytes());
      for (DictionaryLadder.Rung rung : layouts.subList(1, 3)) {
        assertFalse(rung.arithmetic());
        assertEquals(rung.layout(), rung.formulaBytes(), Long.valueOf(rung.bytes()));
      }
      assertTrue(layouts.get(3).bytes() < layouts.get(2).bytes());
    }
  }
}
