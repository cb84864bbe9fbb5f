package org.gapwise.eval.bench.queries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** Makes prefix, wildcard and fuzzy queries out of long words. */
final class Patterns {
  private static final int PATTERNS = 100;
  // Each of these reads the whole dictionary, so fewer tell as much.
  private static final int LEADING_PATTERNS = 20;
  // More than there are patterns, since words that begin alike give the same one.
  private static final int STEMS = 2 * PATTERNS;
  private static final int LONG_WORD = 5;

  private final List<String> stems;

  private record Drawn(String word, int length, double key) {}

  /** Takes the long ones of the words, and where those are few, as in Chinese, terms too. */
  Patterns(List<String> words, Terms terms, long seed) throws IOException {
    Random random = new Random(seed);
    List<String> longWords = new ArrayList<>(words);
    longWords.removeIf(word -> length(word) < LONG_WORD);
    Collections.shuffle(longWords, random);
    Set<String> all = new LinkedHashSet<>(longWords);
    if (all.size() < STEMS) {
      all.addAll(draw(terms, random));
    }
    stems = List.copyOf(all);
  }

  List<Search> of(QueryClass queryClass) {
    return IntStream.range(0, stems.size())
        .mapToObj(i -> new Search(queryClass, pattern(queryClass, stems.get(i), i % 2 == 0), true))
        .distinct()
        .limit(queryClass == QueryClass.LEADING_WILDCARD ? LEADING_PATTERNS : PATTERNS)
        .toList();
  }

  /** Long terms, or else the longest, each as likely as it is frequent. */
  private static List<String> draw(Terms terms, Random random) throws IOException {
    Comparator<Drawn> worstFirst =
        Comparator.comparingInt(Drawn::length).thenComparingDouble(Drawn::key);
    PriorityQueue<Drawn> best = new PriorityQueue<>(worstFirst);
    TermsEnum iterator = terms.iterator();
    for (BytesRef term = iterator.next(); term != null; term = iterator.next()) {
      String word = new String(term.bytes, term.offset, term.length, UTF_8);
      if (Search.canHold(word, term)) {
        // The greatest of these keys are a sample in which the weights are the frequencies.
        double key = Math.log(random.nextDouble()) / iterator.docFreq();
        best.add(new Drawn(word, Math.min(length(word), LONG_WORD), key));
        if (best.size() > STEMS) {
          best.remove();
        }
      }
    }
    return best.stream().sorted(worstFirst.reversed()).map(Drawn::word).toList();
  }

  private static String pattern(QueryClass queryClass, String word, boolean even) {
    int end = length(word);
    return switch (queryClass) {
      case PREFIX -> part(word, 0, even ? 3 : 4) + "*";
      case WILDCARD ->
          even
              ? part(word, 0, 2) + "*" + part(word, end - 2, end)
              : part(word, 0, 1) + "?" + part(word, 2, 4) + "*";
      case LEADING_WILDCARD -> "*" + part(word, end - 4, end);
      default -> Search.escape(word) + (even ? "~1" : "~2");
    };
  }

  private static String part(String word, int from, int to) {
    return Search.escape(word.substring(offset(word, from), offset(word, to)));
  }

  private static int offset(String word, int codePoints) {
    return word.offsetByCodePoints(0, Math.max(0, Math.min(codePoints, length(word))));
  }

  private static int length(String word) {
    return word.codePointCount(0, word.length());
  }
}
