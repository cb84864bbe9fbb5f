package org.gapwise.hosts.process;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Hands out free ports on 127.0.0.1. */
public final class Ports {
  // Below the ephemeral range, so that no client takes a server's port while it restarts.
  private static final int FIRST = 12_000;
  private static final int END = 32_000;
  private static final int PER_PROCESS = 40;

  // Test JVMs that run side by side start at different ports.
  private static final AtomicInteger NEXT =
      new AtomicInteger((int) (ProcessHandle.current().pid() * PER_PROCESS % (END - FIRST)));

  private Ports() {}

  /** Returns a port that is free and has not been returned before. */
  public static int next() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    for (int attempt = 1; ; attempt++) {
      int port = FIRST + NEXT.getAndIncrement() % (END - FIRST);
      try (ServerSocket socket = new ServerSocket(port, 1, loopback)) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        if (attempt == PER_PROCESS) {
          throw taken;
        }
      }
    }
  }
}
