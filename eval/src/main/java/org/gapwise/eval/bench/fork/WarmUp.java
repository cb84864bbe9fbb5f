package org.gapwise.eval.bench.fork;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.apache.lucene.util.IORunnable;

/** Repeats work until the JIT compiler has nearly nothing left to do. */
final class WarmUp {
  static final String CUT_SHORT =
      "The JIT compiler was still busy when a warm-up ended; raise --seconds.";

  private static final long WINDOW_NANOS = 1_000_000_000L;
  private static final double QUIET_SHARE = 0.1;
  private static final int LONGEST = 6;

  private WarmUp() {}

  /**
   * Runs the pass for at least {@code nanos}, and on until the compiler is quiet, but at most some
   * times as long. Tells whether it became quiet.
   */
  static boolean run(IORunnable pass, long nanos) throws IOException {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long start = System.nanoTime();
    while (true) {
      long windowStart = System.nanoTime();
      long millisBefore = compiler == null ? 0 : compiler.getTotalCompilationTime();
      long now;
      do {
        pass.run();
        now = System.nanoTime();
      } while (now - windowStart < Math.min(nanos, WINDOW_NANOS));
      long millis = compiler == null ? 0 : compiler.getTotalCompilationTime() - millisBefore;
      boolean quiet = millis * 1e6 < QUIET_SHARE * (double) (now - windowStart);
      if (now - start >= (quiet ? nanos : LONGEST * nanos)) {
        return quiet;
      }
    }
  }
}
