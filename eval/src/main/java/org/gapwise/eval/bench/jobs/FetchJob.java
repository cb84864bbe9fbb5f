package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.gapwise.eval.bench.queries.Search;
import org.gapwise.eval.bench.queries.SearchField;
import org.gapwise.eval.bench.queries.Task;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Stopwatch;
import org.gapwise.eval.bench.timer.Turns;
import org.gapwise.eval.index.Segment;

/**
 * Times the reading of stored documents. The operations are batches of random documents, then a
 * page of results for each search, and then the runs that make up the index.
 *
 * @param mapped whether the index is memory-mapped, or else read through NIOFSDirectory
 */
public record FetchJob(
    Path index, int batches, SearchField field, List<Search> searches, boolean mapped, long nanos)
    implements Job {
  /** The random documents in one operation, which share one instance of the stored fields. */
  public static final int BATCH = 20;

  /** The operations into which reading all documents in order is cut. */
  public static final int RUNS = 50;

  @Override
  public Measurement run(Turns turns) throws IOException {
    try (Directory directory = mapped ? new MMapDirectory(index) : new NIOFSDirectory(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      List<Operation> operations = new ArrayList<>();
      Random random = new Random(1);
      for (int i = 0; i < batches; i++) {
        int[] docs = random.ints(BATCH, 0, reader.maxDoc()).toArray();
        operations.add(batch(reader, docs));
      }
      IndexSearcher searcher = Task.searcher(reader);
      for (Search search : searches) {
        operations.add(page(searcher, field.parse(search)));
      }
      // One for all the runs, so that none decompresses a block that the run before it has.
      List<StoredFields> merging = new ArrayList<>();
      for (SegmentReader segment : Segment.readers(reader)) {
        merging.add(segment.getFieldsReader().getMergeInstance());
      }
      long documents = reader.maxDoc();
      for (int i = 0; i < RUNS; i++) {
        operations.add(inOrder(reader, merging, documents * i / RUNS, documents * (i + 1) / RUNS));
      }
      return new Stopwatch(operations).measure(nanos, turns);
    }
  }

  private static Fetch batch(DirectoryReader reader, int[] docs) {
    return check -> {
      StoredFields documents = reader.storedFields();
      long checksum = 0;
      for (int doc : docs) {
        checksum = 31 * checksum + check.applyAsLong(documents.document(doc));
      }
      return checksum;
    };
  }

  private static Fetch page(IndexSearcher searcher, Query query) {
    return check -> {
      ScoreDoc[] hits = searcher.search(query, Task.TOP).scoreDocs;
      StoredFields documents = searcher.storedFields();
      long checksum = Task.checksum(hits);
      for (ScoreDoc hit : hits) {
        checksum = 31 * checksum + check.applyAsLong(documents.document(hit.doc));
      }
      return checksum;
    };
  }

  private static Fetch inOrder(
      DirectoryReader reader, List<StoredFields> merging, long from, long to) {
    return check -> {
      long checksum = 0;
      for (LeafReaderContext leaf : reader.leaves()) {
        long first = Math.max(0, from - leaf.docBase);
        long end = Math.min(leaf.reader().maxDoc(), to - leaf.docBase);
        for (int doc = (int) first; doc < end; doc++) {
          checksum = 31 * checksum + check.applyAsLong(merging.get(leaf.ord).document(doc));
        }
      }
      return checksum;
    };
  }

  /** Hashing a document takes about as long as fetching it, so it stays out of the timed runs. */
  private interface Fetch extends Operation {
    long fetch(ToLongFunction<Document> check) throws IOException;

    @Override
    default long run() throws IOException {
      return fetch(Answers::ofLengths);
    }

    @Override
    default long verify() throws IOException {
      return fetch(Answers::ofDocument);
    }
  }
}
