package org.gapwise.eval.building;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;

/** How text becomes terms. */
public enum Analysis {
  /** Unicode word boundaries and lower case. */
  STANDARD,
  /** The same, less possessives and English stop words, with Porter stemming. */
  ENGLISH,
  /** The whole text is one term, as for keys. */
  KEYWORD;

  /** A new analyzer, which the caller closes. */
  public Analyzer analyzer() {
    return switch (this) {
      case STANDARD -> new StandardAnalyzer();
      case ENGLISH -> new EnglishAnalyzer();
      case KEYWORD -> new KeywordAnalyzer();
    };
  }
}
