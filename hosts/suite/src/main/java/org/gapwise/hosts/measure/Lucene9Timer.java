package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.hosts.process.Endpoint;

/** Repeats queries on one index, and prints each one's best time. */
public final class Lucene9Timer {
  private Lucene9Timer() {}

  /** Takes the index, the query file and the seconds to go on for. */
  public static void main(String[] args) throws IOException {
    Map<Query, Kind> queries = QueryFile.read(Path.of(args[1]));
    long duration = TimeUnit.SECONDS.toNanos(Long.parseLong(args[2]));
    BestTimes times = new BestTimes();
    try (Directory directory = FSDirectory.open(Path.of(args[0]));
        DirectoryReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      searcher.setQueryCache(null);
      long start = System.nanoTime();
      do {
        // A pass for each, or the second run of a query would find its postings in the CPU's cache.
        for (boolean count : new boolean[] {false, true}) {
          for (Map.Entry<Query, Kind> query : queries.entrySet()) {
            times.add(time(searcher, query.getKey(), query.getValue(), count));
          }
        }
      } while (System.nanoTime() - start < duration);
    }
    for (Sample sample : times.samples()) {
      System.out.println("sample " + Endpoint.JSON.writeValueAsString(sample));
    }
  }

  private static Sample time(IndexSearcher searcher, Query query, Kind kind, boolean count)
      throws IOException {
    long start = System.nanoTime();
    long checksum = count ? searcher.count(query) : checksum(searcher.search(query, 10).scoreDocs);
    long nanos = System.nanoTime() - start;
    return new Sample(kind.row(count), query.toString(), nanos, checksum);
  }

  private static long checksum(ScoreDoc[] hits) {
    long checksum = 0;
    for (ScoreDoc hit : hits) {
      checksum = (checksum * 31 + hit.doc) * 31 + Float.floatToIntBits(hit.score);
    }
    return checksum;
  }
}
