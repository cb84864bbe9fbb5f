package org.gapwise.eval.bench.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.bench.timer.Stopwatch;
import org.gapwise.eval.bench.timer.Turns;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.corpus.GeneratedKeys;
import org.jspecify.annotations.Nullable;

/**
 * Times look-ups of UUIDs as IndexWriter does them for an update: through one reused enum, reading
 * the document of a key that is there. Batches of present and of absent keys take turns.
 *
 * @param keys how many generated keys the index holds, in one segment
 */
public record LookUpJob(Path index, int keys, long nanos) implements Job {
  /** The keys in one operation: a single look-up is too short for the clock. */
  public static final int BATCH = 500;

  /** The operations of each kind. Together they reach far more blocks than a cache holds. */
  public static final int BATCHES = 200;

  @Override
  public Measurement run(Turns turns) throws IOException {
    List<String> indexed = new ArrayList<>();
    new GeneratedKeys(GeneratedKeys.Kind.UUID, keys).forEach(doc -> indexed.add(doc.text()));
    SplittableRandom random = new SplittableRandom(2);
    try (Directory directory = new MMapDirectory(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Finder finder = new Finder(MultiTerms.getTerms(reader, IndexBuilder.FIELD).iterator());
      List<Operation> operations = new ArrayList<>();
      for (int i = 0; i < BATCHES; i++) {
        operations.add(batch(finder, () -> indexed.get(random.nextInt(keys))));
        operations.add(batch(finder, () -> GeneratedKeys.uuid(random)));
      }
      indexed.clear();
      return new Stopwatch(operations).measure(nanos, turns);
    }
  }

  private static Operation batch(Finder finder, Supplier<String> key) {
    BytesRef[] batch =
        Stream.generate(key).limit(BATCH).map(BytesRef::new).toArray(BytesRef[]::new);
    return () -> finder.findAll(batch);
  }

  private static final class Finder {
    private final TermsEnum terms;
    private @Nullable PostingsEnum postings;

    Finder(TermsEnum terms) {
      this.terms = terms;
    }

    long findAll(BytesRef[] keys) throws IOException {
      long checksum = 0;
      for (BytesRef key : keys) {
        checksum = 31 * checksum + find(key);
      }
      return checksum;
    }

    private int find(BytesRef key) throws IOException {
      if (!terms.seekExact(key)) {
        return -1;
      }
      postings = terms.postings(postings, PostingsEnum.NONE);
      return postings.nextDoc();
    }
  }
}
