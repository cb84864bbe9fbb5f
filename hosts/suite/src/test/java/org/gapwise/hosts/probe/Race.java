package org.gapwise.hosts.probe;

import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Has one thread initialize our classes while another initializes Lucene's, in a new class loader
 * each round. Takes their class path, the name of one of our SPI classes and the number of rounds.
 */
public final class Race {
  private Race() {}

  public static void main(String[] args) throws Exception {
    for (int round = 0; round < Integer.parseInt(args[2]); round++) {
      try (URLClassLoader loader = Isolated.loader(args[0])) {
        CyclicBarrier gate = new CyclicBarrier(2);
        // Later rounds give Lucene a longer lead, so that ours starts at different points of it.
        long lead = 5L * round;
        Callable<Object> ours =
            () -> {
              gate.await();
              Thread.sleep(lead);
              Object service = loader.loadClass(args[1]).getConstructor().newInstance();
              if (args[1].endsWith("Codec")) {
                // The first use looks up Lucene's own codec.
                service.getClass().getMethod("storedFieldsFormat").invoke(service);
              }
              return loader.loadClass("org.gapwise.Gapwise").getMethod("codec").invoke(null);
            };
        Callable<Object> lucene =
            () -> {
              Class<?> codec = loader.loadClass("org.apache.lucene.codecs.Codec");
              gate.await();
              return codec.getMethod("getDefault").invoke(null);
            };
        for (FutureTask<Object> task : List.of(start(ours), start(lucene))) {
          System.out.println("loaded " + task.get(2, TimeUnit.MINUTES));
        }
      }
    }
  }

  /** On a daemon, so that a deadlock ends in a time-out and not in a JVM that hangs. */
  private static FutureTask<Object> start(Callable<Object> work) {
    FutureTask<Object> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }
}
