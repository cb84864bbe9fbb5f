package org.gapwise.hosts.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Generated text that is the same in every JVM. The words are w0, w1 and so on, by rank. */
public final class Prose {
  private static final int VOCABULARY = 20_000;

  private Prose() {}

  public static List<String> words(int document) {
    SplittableRandom random = new SplittableRandom(document);
    List<String> words = new ArrayList<>();
    for (int left = 3 + random.nextInt(60); left > 0; left--) {
      // Log-uniform ranks give Zipf's law: lists of every length, from one document to nearly all.
      words.add("w" + ((int) StrictMath.pow(VOCABULARY, random.nextDouble()) - 1));
    }
    return words;
  }

  public static String text(int document) {
    return String.join(" ", words(document));
  }
}
