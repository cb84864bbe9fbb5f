package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.search.TaskExecutor;
import org.gapwise.eval.bench.queries.Operation;

/**
 * Times operations in passes over all of them, so that none runs twice in a row and finds its own
 * data in the processor's nearest caches.
 */
final class Stopwatch {
  private static final int FEWEST_PASSES = 3;

  private final List<Operation> operations;
  private final long[] checksums;

  Stopwatch(List<Operation> operations) throws IOException {
    this.operations = operations;
    checksums = new long[operations.size()];
    for (int i = 0; i < checksums.length; i++) {
      checksums[i] = operations.get(i).run();
    }
  }

  /**
   * Each operation's time after warm-up. Alone it is the best. Among threads it is the median,
   * since the best would be a moment when the others were not in the way.
   */
  Measurement measure(long nanos, int threads) throws IOException {
    // On one thread, which leaves a core to the compiler.
    boolean warm = WarmUp.run(() -> pass(0), nanos);
    List<long[]> passes = threads == 1 ? passes(0, nanos) : passesTogether(threads, nanos);
    long[] times = new long[checksums.length];
    for (int i = 0; i < times.length; i++) {
      int operation = i;
      long[] sorted = passes.stream().mapToLong(pass -> pass[operation]).sorted().toArray();
      times[i] = sorted[threads == 1 ? 0 : sorted.length / 2];
    }
    Measurement measurement = Measurement.of(times, checksums);
    return warm ? measurement : measurement.withCaveat(WarmUp.CUT_SHORT);
  }

  private List<long[]> passesTogether(int threads, long nanos) throws IOException {
    List<Callable<List<long[]>>> work = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int first = thread * checksums.length / threads;
      work.add(() -> passes(first, nanos));
    }
    try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
      return new TaskExecutor(pool).invokeAll(work).stream().flatMap(List::stream).toList();
    }
  }

  private List<long[]> passes(int first, long nanos) throws IOException {
    List<long[]> passes = new ArrayList<>();
    long start = System.nanoTime();
    while (passes.size() < FEWEST_PASSES || System.nanoTime() - start < nanos) {
      passes.add(pass(first));
    }
    return passes;
  }

  private long[] pass(int first) throws IOException {
    long[] times = new long[checksums.length];
    for (int step = 0; step < times.length; step++) {
      int i = (first + step) % times.length;
      Operation operation = operations.get(i);
      long start = System.nanoTime();
      long checksum = operation.run();
      times[i] = System.nanoTime() - start;
      // Checked in every pass: compiled code can be wrong where interpreted code was right.
      if (checksum != checksums[i]) {
        throw new IOException("operation " + i + " changed its answer between passes");
      }
    }
    return times;
  }
}
