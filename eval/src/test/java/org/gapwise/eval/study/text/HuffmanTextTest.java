package org.gapwise.eval.study.text;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.study.Texts;
import org.gapwise.eval.study.text.TextCompression.Method;
import org.junit.Test;

public class HuffmanTextTest {
  @Test
  public void sizeIsTheCodewordsAndTheModel() throws IOException {
    Method method = HuffmanText.measure("", Texts.of("aaaabbcd".repeat(100)), Splitter.CHARACTERS);
    // Codewords of 1, 2, 3 and 3 bits meet the entropy. The count of 800 takes 19 bits.
    assertEquals(175, method.model().entropyBytes(), 1e-9);
    assertEquals(4, method.model().symbols());
    assertEquals((5 + 4 * (1 + 3 + 8 + 5) + 7) / 8, method.model().bytes());
    assertEquals(175 + 3 + method.model().bytes(), method.bytes());
  }

  @Test
  public void wordsAndSeparatorsAlternate() {
    List<String> symbols = new ArrayList<>();
    Splitter.WORDS.split(
        new BytesRef(" to be, 京都"), (alphabet, symbol) -> symbols.add(symbol.utf8ToString()));
    assertEquals(List.of("", " ", "to", " ", "be", ", ", "京", "", "都"), symbols);
  }

  @Test
  public void awkwardTextRoundTrips() throws IOException {
    Texts texts = Texts.of("", "x".repeat(40_000), "\0\ud83d\ude00\ud800", " ".repeat(40_000));
    // Measuring fails unless every document decodes to its own text.
    assertEquals(5, HuffmanText.measure("", texts, Splitter.CHARACTERS).model().symbols());
    assertEquals(7, HuffmanText.measure("", texts, Splitter.WORDS).model().symbols());
  }
}
