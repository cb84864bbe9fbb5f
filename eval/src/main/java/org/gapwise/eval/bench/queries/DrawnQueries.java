package org.gapwise.eval.bench.queries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.gapwise.eval.console.UserError;

/**
 * Draws queries from an index. Some documents are rebuilt from the postings, and runs of their
 * words become queries, so that phrases occur and words are as frequent as in the text.
 */
final class DrawnQueries {
  private static final int DOCUMENTS = 200;
  private static final int WORDS_PER_DOCUMENT = 5_000;
  private static final int RUNS = 200;

  private DrawnQueries() {}

  static Workload draw(IndexReader reader, SearchField field, long seed) throws IOException {
    Random random = new Random(seed);
    Terms terms = largestSegment(reader, field.name());
    List<NavigableMap<Integer, String>> documents = rebuild(terms, sample(terms, random));
    if (documents.isEmpty()) {
      throw new UserError(
          "field '" + field.name() + "' holds no text to draw queries from; try another --field");
    }
    Set<Search> searches = new LinkedHashSet<>();
    Set<String> words = new LinkedHashSet<>();
    for (int i = 0; i < RUNS; i++) {
      // Two words in most queries and three in the rest, much as people type them.
      int length = i % 3 == 2 ? 3 : 2;
      List<String> run = run(pick(documents, random), length, terms.hasPositions(), random);
      if (run.size() > 1 && run.stream().noneMatch(word -> word.contains(" "))) {
        searches.add(Search.phrase(run));
      }
      NavigableMap<Integer, String> document = pick(documents, random);
      while (run.size() < (terms.hasPositions() ? 2 : length)) {
        run.add(pick(List.copyOf(document.values()), random));
        document = document.size() > 1 ? document : pick(documents, random);
      }
      searches.add(Search.and(run));
      searches.add(Search.or(run));
      words.addAll(run);
    }
    words.forEach(word -> searches.add(Search.term(word)));
    return new Workload(field, List.copyOf(searches), List.copyOf(words));
  }

  /** Up to {@code length} adjacent words of a document; none if their order is unknown. */
  private static List<String> run(
      NavigableMap<Integer, String> document, int length, boolean positions, Random random) {
    List<String> run = new ArrayList<>();
    int start = pick(List.copyOf(document.keySet()), random);
    while (positions && run.size() < length && document.containsKey(start + run.size())) {
      run.add(document.get(start + run.size()));
    }
    return run;
  }

  private static Terms largestSegment(IndexReader reader, String field) throws IOException {
    Terms largest = null;
    for (LeafReaderContext leaf : reader.leaves()) {
      Terms terms = leaf.reader().terms(field);
      if (terms != null && (largest == null || terms.getSumDocFreq() > largest.getSumDocFreq())) {
        largest = terms;
      }
    }
    return Objects.requireNonNull(largest, field);
  }

  /** Some of the documents that have the field, in order. */
  private static int[] sample(Terms terms, Random random) throws IOException {
    FixedBitSet present = new FixedBitSet(0);
    TermsEnum iterator = terms.iterator();
    PostingsEnum postings = null;
    int found = 0;
    while (found < terms.getDocCount() && iterator.next() != null) {
      postings = iterator.postings(postings, PostingsEnum.NONE);
      for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
        present = FixedBitSet.ensureCapacity(present, doc);
        found += present.getAndSet(doc) ? 0 : 1;
      }
    }
    int[] sample = new int[Math.min(DOCUMENTS, found)];
    for (int doc = 0, taken = 0, left = found; taken < sample.length; doc++) {
      if (present.get(doc) && random.nextInt(left--) < sample.length - taken) {
        sample[taken++] = doc;
      }
    }
    return sample;
  }

  /** The words of each document by position, or numbered in term order if there are none. */
  private static List<NavigableMap<Integer, String>> rebuild(Terms terms, int[] docs)
      throws IOException {
    Map<Integer, NavigableMap<Integer, String>> documents = new TreeMap<>();
    TermsEnum iterator = terms.iterator();
    PostingsEnum postings = null;
    for (BytesRef term = iterator.next(); term != null; term = iterator.next()) {
      String word = new String(term.bytes, term.offset, term.length, UTF_8);
      if (!Search.canHold(word, term)) {
        continue;
      }
      postings = iterator.postings(postings, PostingsEnum.POSITIONS);
      for (int doc : docs) {
        if ((postings.docID() < doc ? postings.advance(doc) : postings.docID()) == doc) {
          NavigableMap<Integer, String> words =
              documents.computeIfAbsent(doc, d -> new TreeMap<>());
          for (int i = terms.hasPositions() ? postings.freq() : 1; i > 0; i--) {
            words.put(terms.hasPositions() ? postings.nextPosition() : words.size(), word);
            if (words.size() > WORDS_PER_DOCUMENT) {
              words.pollLastEntry();
            }
          }
        }
      }
    }
    return List.copyOf(documents.values());
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
