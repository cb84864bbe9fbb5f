package org.gapwise.eval.bench.queries;

import java.io.IOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;

/**
 * A query and what is asked of it.
 *
 * @param count whether its hits are counted, or else the top 10 are ranked
 */
public record Task(Search search, boolean count) {
  private static final int TOP = 10;
  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** A searcher with no query cache, which would answer in place of the postings. */
  public static IndexSearcher searcher(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** The row of a report that this task belongs to. */
  public String row() {
    return search.queryClass().label() + (count ? " count" : " top 10");
  }

  /** Parses the query. The result runs it and gives a checksum of its hits and scores. */
  public Operation prepare(SearchField field, IndexSearcher searcher) throws IOException {
    try {
      Query query = field.parse(search);
      return count ? () -> searcher.count(query) : () -> checksum(searcher.search(query, TOP));
    } catch (ParseException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  // The total is left out: it is a lower bound that depends on how much a format lets Lucene skip.
  private static long checksum(TopDocs top) {
    long checksum = top.scoreDocs.length;
    for (ScoreDoc hit : top.scoreDocs) {
      checksum = (checksum * MIX + hit.doc) * MIX + Float.floatToIntBits(hit.score);
    }
    return checksum;
  }
}
