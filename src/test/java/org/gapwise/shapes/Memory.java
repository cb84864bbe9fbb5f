package org.gapwise.shapes;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import org.apache.lucene.util.IORunnable;

/** Counts bytes of heap. The counts are exact in a JVM that has these {@link #OPTIONS}. */
final class Memory {
  /**
   * A collector that leaves no garbage and drops no cache, and a compiler that removes no
   * allocation.
   */
  static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-XX:MarkSweepDeadRatio=0",
          "-XX:SoftRefLRUPolicyMSPerMB=1000000",
          "-Xmx128m",
          "-XX:TieredStopAtLevel=1");

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<MemoryPoolMXBean> POOLS =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();

  private Memory() {}

  /** Collects the garbage, and returns what is left. */
  static long live() {
    System.gc();
    return POOLS.stream().mapToLong(pool -> pool.getCollectionUsage().getUsed()).sum();
  }

  static long allocatedBy(IORunnable work) throws IOException {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
