package org.gapwise.shapes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOFunction;

/** The ways in which a shape is searched. Each search returns a checksum of its answer. */
enum Probe {
  COUNT,
  TOP_TEN,
  AND,
  PREFIX,
  SET,
  PHRASE,
  /** Everything about a term's first occurrence in each segment, its payload included. */
  TOKEN;

  boolean suits(Shape shape) {
    return switch (this) {
      case PHRASE -> shape.detail().hasPositions() && shape.tokens() > 1;
      case TOKEN -> shape.detail().hasPositions();
      default -> true;
    };
  }

  /** Draws a search for terms that a field has. */
  IOFunction<IndexSearcher, Long> draw(Shape shape, int field, Random random) {
    String name = Shape.fieldName(field);
    List<BytesRef> terms = shape.terms(random.nextInt(shape.docs()), field);
    int index = random.nextInt(Math.max(1, terms.size() - 1));
    Term term = new Term(name, terms.get(index));
    Term next = new Term(name, terms.get((index + 1) % terms.size()));
    return switch (this) {
      case COUNT -> count(new TermQuery(term));
      case TOP_TEN -> topTen(new TermQuery(term));
      case AND ->
          topTen(
              new BooleanQuery.Builder()
                  .add(new TermQuery(term), Occur.MUST)
                  .add(new TermQuery(next), Occur.MUST)
                  .build());
      case PREFIX -> {
        // An automaton of more states is refused.
        int length = Math.min(900, term.bytes().length - 1);
        yield count(new PrefixQuery(new Term(name, new BytesRef(term.bytes().bytes, 0, length))));
      }
      case SET -> {
        List<BytesRef> set = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
          set.add(shape.terms(random.nextInt(shape.docs()), field).get(index));
        }
        yield count(new TermInSetQuery(name, set));
      }
      case PHRASE -> count(new PhraseQuery(name, term.bytes(), next.bytes()));
      case TOKEN -> searcher -> firstTokens(searcher, term);
    };
  }

  private static IOFunction<IndexSearcher, Long> count(Query query) {
    return searcher -> (long) searcher.count(query);
  }

  private static IOFunction<IndexSearcher, Long> topTen(Query query) {
    return searcher -> {
      long sum = 0;
      for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
        sum = 31 * sum + hit.doc + Float.floatToIntBits(hit.score);
      }
      return sum;
    };
  }

  private static long firstTokens(IndexSearcher searcher, Term term) throws IOException {
    long sum = 0;
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      PostingsEnum list = leaf.reader().postings(term, PostingsEnum.ALL);
      if (list != null) {
        sum = 31 * sum + list.nextDoc() + list.nextPosition() + list.endOffset();
        BytesRef payload = list.getPayload();
        sum += payload == null || payload.length == 0 ? 0 : payload.bytes[payload.offset];
      }
    }
    return sum;
  }
}
