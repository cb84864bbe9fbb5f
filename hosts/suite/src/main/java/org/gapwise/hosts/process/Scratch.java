package org.gapwise.hosts.process;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder for children to work in, which goes even if we are interrupted. */
public final class Scratch implements Closeable {
  private final Path folder;

  /** Creates the folder. */
  public Scratch() throws IOException {
    folder = Files.createTempDirectory("gapwise-hosts");
    Runtime.getRuntime().addShutdownHook(new Thread(this::abandon));
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }

  /** Shutdown hooks run in no order, and a child that still lives would write more files. */
  private void abandon() {
    ProcessHandle.current()
        .children()
        .filter(ProcessHandle::destroyForcibly)
        .forEach(child -> child.onExit().join());
    FileUtils.deleteQuietly(folder.toFile());
  }
}
