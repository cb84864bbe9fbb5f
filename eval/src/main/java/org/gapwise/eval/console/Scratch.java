package org.gapwise.eval.console;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;

/** A temporary directory that is removed when closed, and when the JVM is told to stop. */
public final class Scratch implements Closeable {
  private static final int REMOVAL_ATTEMPTS = 100;
  private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();
  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Scratch::removeAll));
  }

  private final Path root;

  private Scratch(Path root) {
    this.root = root;
  }

  /** A new directory under {@code TMPDIR}, or else under Java's temporary directory. */
  public static Scratch create() throws IOException {
    String tmpdir = System.getenv("TMPDIR");
    boolean unset = tmpdir == null || tmpdir.isEmpty();
    return in(Path.of(unset ? System.getProperty("java.io.tmpdir") : tmpdir), "gapwise-");
  }

  /** A new directory under the given one, with a name that starts with the prefix. */
  public static synchronized Scratch in(Path parent, String prefix) throws IOException {
    refuseDuringShutdown();
    Scratch scratch = new Scratch(Files.createTempDirectory(parent, prefix));
    OPEN.add(scratch);
    return scratch;
  }

  /** Whether the JVM is stopping, so that scratch files vanish under their users. */
  public static boolean shuttingDown() {
    return shuttingDown;
  }

  /** Runs a short action that Ctrl-C must not cut in two by removing scratch space. */
  public static synchronized void withoutInterruption(IORunnable action) throws IOException {
    refuseDuringShutdown();
    action.run();
  }

  public Path root() {
    return root;
  }

  /** A new, empty directory inside this one. */
  public Path newDirectory() throws IOException {
    refuseDuringShutdown();
    return Files.createTempDirectory(root, "index-");
  }

  @Override
  public void close() throws IOException {
    // On Ctrl-C the command is still creating files, so one pass may not empty the directory.
    for (int attempt = 1; Files.exists(root); attempt++) {
      try {
        IOUtils.rm(root);
      } catch (IOException e) {
        if (attempt >= REMOVAL_ATTEMPTS) {
          throw e;
        }
      }
    }
    OPEN.remove(this);
  }

  private static void refuseDuringShutdown() throws IOException {
    if (shuttingDown) {
      throw new IOException("interrupted");
    }
  }

  private static synchronized void removeAll() {
    shuttingDown = true;
    // A child JVM would go on writing to the directory.
    for (ProcessHandle child : ProcessHandle.current().children().toList()) {
      if (child.destroyForcibly()) {
        child.onExit().join();
      }
    }
    for (Scratch scratch : OPEN) {
      try {
        scratch.close();
      } catch (IOException e) {
        System.err.println("gapwise: could not remove " + scratch.root);
      }
    }
  }
}
