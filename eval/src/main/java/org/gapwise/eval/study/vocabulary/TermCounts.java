package org.gapwise.eval.study.vocabulary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.corpus.Corpus;

/** How often each term of a corpus occurs, and how the number of terms grew while reading. */
public final class TermCounts {
  /** A term with its collection frequency and its document frequency. */
  public record Term(String text, long tokens, int documents) {}

  /** The size of an index: distinct terms, term-document pairs and occurrences. */
  public record Totals(long terms, long postings, long tokens) {}

  private final BytesRefHash terms = new BytesRefHash();
  private final List<PowerLaw.Point> growth = new ArrayList<>();
  private long[] frequencies = {};
  private int[] docFrequencies = {};

  /** For each term, the number of the last document that held it, counted from 1. */
  private int[] lastDocs = {};

  private int documents;
  private long tokens;
  private long nextSample = 1;

  private TermCounts() {}

  /** Reads the corpus once, and closes the analyzer. */
  public static TermCounts of(Corpus corpus, Analyzer analyzer) throws IOException {
    TermCounts counts = new TermCounts();
    try (analyzer;
        Progress progress = Progress.start("Counting terms", Progress.UNKNOWN)) {
      corpus.forEach(
          doc -> {
            counts.addDocument(analyzer.tokenStream(IndexBuilder.FIELD, doc.text()));
            progress.step();
          });
    }
    return counts;
  }

  private void addDocument(TokenStream stream) throws IOException {
    documents++;
    try (stream) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        addToken(term.getBytesRef());
      }
      stream.end();
    }
  }

  private void addToken(BytesRef term) {
    int id = terms.add(term);
    if (id < 0) {
      id = -id - 1;
    } else {
      frequencies = ArrayUtil.grow(frequencies, id + 1);
      docFrequencies = ArrayUtil.grow(docFrequencies, id + 1);
      lastDocs = ArrayUtil.grow(lastDocs, id + 1);
    }
    frequencies[id]++;
    if (lastDocs[id] != documents) {
      lastDocs[id] = documents;
      docFrequencies[id]++;
    }
    if (++tokens == nextSample) {
      growth.add(new PowerLaw.Point(tokens, terms.size()));
      nextSample = PowerLaw.nextSample(tokens);
    }
  }

  public int documents() {
    return documents;
  }

  /** What the terms that pass the test add up to. */
  public Totals totals(Predicate<String> kept) {
    long termCount = 0;
    long postingCount = 0;
    long tokenCount = 0;
    for (int id = 0; id < terms.size(); id++) {
      if (kept.test(text(id))) {
        termCount++;
        postingCount += docFrequencies[id];
        tokenCount += frequencies[id];
      }
    }
    return new Totals(termCount, postingCount, tokenCount);
  }

  /** The commonest terms, up to a limit. Ties go to the term that came first. */
  List<Term> commonest(int limit) {
    return IntStream.range(0, terms.size())
        .boxed()
        .sorted(Comparator.comparingLong(id -> -frequencies[id]))
        .limit(limit)
        .map(id -> new Term(text(id), frequencies[id], docFrequencies[id]))
        .toList();
  }

  /** The collection frequencies, from the lowest up. */
  long[] sortedFrequencies() {
    return Arrays.stream(frequencies, 0, terms.size()).sorted().toArray();
  }

  /** The number of terms against the number of tokens read, up to the last. */
  List<PowerLaw.Point> growth() {
    List<PowerLaw.Point> points = new ArrayList<>(growth);
    if (tokens > 0 && points.get(points.size() - 1).x() < tokens) {
      points.add(new PowerLaw.Point(tokens, terms.size()));
    }
    return points;
  }

  private String text(int id) {
    return terms.get(id, new BytesRef()).utf8ToString();
  }
}
