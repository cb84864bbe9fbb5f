package org.gapwise.eval.bench.timer;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * Repeats work until the JIT compiler has nearly nothing left to do. It goes by processor time, so
 * a JVM gets as warm on a busy machine as on an idle one.
 */
final class WarmUp {
  static final String CUT_SHORT =
      "The JIT compiler was still busy when a warm-up ended; raise --seconds.";

  private static final long WINDOW_NANOS = 500_000_000L;
  private static final double QUIET_SHARE = 0.1;
  private static final int LONGEST = 15;

  private WarmUp() {}

  /**
   * Runs the stopwatch for at least {@code nanos}, and on until the JVM's other threads are quiet,
   * but at most some times as long. Tells whether they became quiet.
   */
  static boolean run(Stopwatch stopwatch, long nanos) throws IOException {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long start = threads.getCurrentThreadCpuTime();
    while (true) {
      long ownBefore = threads.getCurrentThreadCpuTime();
      long allBefore = system.getProcessCpuTime();
      long own;
      do {
        stopwatch.takeTurn();
        own = threads.getCurrentThreadCpuTime() - ownBefore;
      } while (own < Math.min(nanos, WINDOW_NANOS));
      long others = system.getProcessCpuTime() - allBefore - own;
      boolean quiet = (double) others < QUIET_SHARE * (double) own;
      if (ownBefore + own - start >= (quiet ? nanos : LONGEST * nanos)) {
        return quiet;
      }
    }
  }
}
