package org.gapwise.eval.study.vocabulary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.FilteringTokenFilter;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.study.TermRules;
import org.gapwise.eval.study.TermRules.Tokens;

/** What is left of a corpus after one step of preprocessing and all steps before it. */
public record Preprocessing(String step, long terms, long postings, long tokens) {
  private static final int FEW_STOP_WORDS = 30;
  private static final int MANY_STOP_WORDS = 150;

  private Preprocessing(String step, TermCounts.Totals totals) {
    this(step, totals.terms(), totals.postings(), totals.tokens());
  }

  /** Counts after each step. The stop words are the corpus's own commonest terms. */
  public static List<Preprocessing> steps(Corpus corpus, Tokens tokens) throws IOException {
    // A step that only drops terms needs no pass of its own.
    List<Preprocessing> steps = new ArrayList<>();
    TermCounts counts = TermCounts.of(corpus, tokens.analyzer(source -> source));
    steps.add(new Preprocessing("none", counts.totals(term -> true)));
    steps.add(new Preprocessing("no numbers", counts.totals(term -> !isNumber(term))));

    counts =
        TermCounts.of(corpus, tokens.analyzer(source -> new LowerCaseFilter(noNumbers(source))));
    steps.add(new Preprocessing("case folding", counts.totals(term -> true)));
    List<String> commonest =
        counts.commonest(MANY_STOP_WORDS).stream().map(TermCounts.Term::text).toList();
    for (int size : new int[] {FEW_STOP_WORDS, MANY_STOP_WORDS}) {
      CharArraySet stopped = new CharArraySet(commonest.stream().limit(size).toList(), false);
      steps.add(
          new Preprocessing(size + " stop words", counts.totals(term -> !stopped.contains(term))));
    }

    TermRules stemming = new TermRules(tokens, new CharArraySet(commonest, false), true);
    counts = TermCounts.of(corpus, tokens.analyzer(source -> stemming.filter(noNumbers(source))));
    steps.add(new Preprocessing("Porter stemming", counts.totals(term -> true)));
    return steps;
  }

  private static TokenStream noNumbers(TokenStream source) {
    CharTermAttribute term = source.getAttribute(CharTermAttribute.class);
    return new FilteringTokenFilter(source) {
      @Override
      protected boolean accept() {
        return !isNumber(term);
      }
    };
  }

  /** A number has a digit and no letter, so 1,000.5 is one and 3rd is not. */
  private static boolean isNumber(CharSequence term) {
    boolean hasDigit = false;
    for (int i = 0; i < term.length(); ) {
      int c = Character.codePointAt(term, i);
      if (Character.isLetter(c)) {
        return false;
      }
      hasDigit |= Character.isDigit(c);
      i += Character.charCount(c);
    }
    return hasDigit;
  }
}
