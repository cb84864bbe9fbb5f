package org.gapwise.eval.study.vocabulary;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.gapwise.eval.study.TermRules.Tokens;
import org.gapwise.eval.study.Texts;
import org.junit.Test;

public class VocabularyTest {
  @Test
  public void preprocessingIsCumulative() throws IOException {
    StringBuilder stopWords = new StringBuilder();
    IntStream.range(0, 150).forEach(i -> stopWords.append((" s" + i).repeat(3)));
    Texts texts = Texts.of(stopWords + " Cats cats cat 1,000.5 7", "cat 3rd 7");
    assertEquals(
        List.of(
            new Preprocessing("none", 156, 158, 458),
            new Preprocessing("no numbers", 154, 155, 455),
            new Preprocessing("case folding", 153, 154, 455),
            new Preprocessing("30 stop words", 123, 124, 365),
            new Preprocessing("150 stop words", 3, 4, 5),
            new Preprocessing("Porter stemming", 2, 3, 5)),
        Preprocessing.steps(texts, Tokens.STANDARD));
  }

  @Test
  public void recoversZipfsLaw() throws IOException {
    Laws laws =
        laws(IntStream.rangeClosed(1, 100).mapToObj(r -> (" t" + r).repeat(5000 / r)).toList());
    assertEquals(-1, laws.zipf().fit().exponent(), 0.01);
    assertEquals(5000, laws.zipf().fit().coefficient(), 50);
    assertEquals(1, laws.zipf().fit().determination(), 0.001);
    assertEquals(new TermCounts.Term("t2", 2500, 1), laws.commonestTerms().get(1));
  }

  @Test
  public void recoversHeapsLaw() throws IOException {
    Laws laws =
        laws(IntStream.range(0, 30_000).mapToObj(i -> "t" + (int) (10 * Math.sqrt(i))).toList());
    assertEquals(1000, laws.heaps().fittedFrom());
    // The first tokens skip some terms, which the fit sees as slightly faster growth.
    assertEquals(0.5, laws.heaps().fit().exponent(), 0.03);
    assertEquals(1707, laws.heaps().fit().at(30_000), 30);
  }

  @Test
  public void oneTokenHasNoLaw() throws IOException {
    Laws laws = laws(List.of("alone"));
    assertNull(laws.heaps().fit());
    assertNull(laws.zipf().fit());
  }

  private static Laws laws(List<String> texts) throws IOException {
    return Laws.of(TermCounts.of(new Texts(texts), Texts.RULES.analyzer()));
  }
}
