package org.gapwise.eval.study;

import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.StopFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.LetterTokenizer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;

/** How the study turns text into terms. Terms are always in lower case. */
public record TermRules(Tokens tokens, CharArraySet stopWords, boolean stem) {
  /** Where text is cut. */
  public enum Tokens {
    /** At Unicode word boundaries. */
    STANDARD,
    /** At everything but letters. */
    LETTERS;

    /** A new analyzer that passes these tokens through the filters. */
    public Analyzer analyzer(UnaryOperator<TokenStream> filters) {
      return new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          Tokenizer source =
              Tokens.this == LETTERS ? new LetterTokenizer() : new StandardTokenizer();
          return new TokenStreamComponents(source, filters.apply(source));
        }
      };
    }
  }

  /** A new analyzer, which the caller closes. */
  public Analyzer analyzer() {
    return tokens.analyzer(this::filter);
  }

  /** Folds case, then drops stop words, then stems. */
  public TokenStream filter(TokenStream source) {
    TokenStream kept = new StopFilter(new LowerCaseFilter(source), stopWords);
    return stem ? new PorterStemFilter(kept) : kept;
  }

  /** The rules in words, for a report. */
  String describe() {
    return (tokens == Tokens.LETTERS ? "runs of letters" : "Unicode words")
        + ", lower case"
        + (stopWords.isEmpty() ? "" : ", less " + stopWords.size() + " stop words")
        + (stem ? ", Porter stems" : "");
  }
}
