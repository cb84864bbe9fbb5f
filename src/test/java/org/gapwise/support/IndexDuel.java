package org.gapwise.support;

import static org.junit.Assert.assertEquals;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;

/** Requires two indexes of the same {@link Documents}, in the same segments, to answer alike. */
public final class IndexDuel {
  private IndexDuel() {}

  /** Compares every field of every segment; {@code actual} must be in our format. */
  public static void assertSameTerms(IndexReader expected, IndexReader actual, Random random)
      throws IOException {
    assertEquals(expected.leaves().size(), actual.leaves().size());
    for (int i = 0; i < expected.leaves().size(); i++) {
      LeafReader left = expected.leaves().get(i).reader();
      LeafReader right = actual.leaves().get(i).reader();
      for (FieldInfo field : left.getFieldInfos()) {
        TermsDuel.assertSame(left.terms(field.name), right.terms(field.name), random);
      }
    }
  }

  /** Compares the counts, hits and scores of random queries on a field. */
  public static void assertSameAnswers(
      IndexReader expected, IndexReader actual, String field, int queries, Random random)
      throws IOException {
    for (int i = 0; i < queries; i++) {
      Query query = query(field, random);
      assertEquals(query.toString(), answer(expected, query), answer(actual, query));
    }
  }

  /** The count and the ten best hits, which are pruned for from the tenth hit on. */
  public static String answer(IndexReader reader, Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    var top = searcher.search(query, new TopScoreDocCollectorManager(10, 10));
    return searcher.count(query) + Arrays.toString(top.scoreDocs);
  }

  /** A query of any class; phrases only on the fields that have positions. */
  public static Query query(String field, Random random) {
    String word = Documents.word(random);
    String other = Documents.word(random);
    Term term = new Term(field, word);
    return switch (random.nextInt(field.matches("docs|freqs") ? 10 : 13)) {
      case 0 -> new TermQuery(term);
      case 1 -> new PrefixQuery(term);
      case 2 -> new WildcardQuery(new Term(field, (random.nextBoolean() ? "*" : "?a*") + word));
      case 3 -> new FuzzyQuery(term, 1 + random.nextInt(2));
      case 4 -> new TermInSetQuery(field, List.of(new BytesRef(word), new BytesRef(other)));
      case 5, 6, 7, 8 -> {
        BooleanQuery.Builder bool = new BooleanQuery.Builder();
        Occur usual = random.nextBoolean() ? Occur.MUST : Occur.SHOULD;
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
          Occur occur =
              random.nextInt(5) > 0 ? usual : RandomPicks.randomFrom(random, Occur.values());
          bool.add(new TermQuery(new Term(field, Documents.word(random))), occur);
        }
        yield bool.build();
      }
      case 9 ->
          new BooleanQuery.Builder()
              .add(new ConstantScoreQuery(new TermQuery(term)), Occur.SHOULD)
              .add(new TermQuery(new Term(field, other)), Occur.SHOULD)
              .build();
      default -> new PhraseQuery(random.nextInt(2), field, word, other);
    };
  }
}
