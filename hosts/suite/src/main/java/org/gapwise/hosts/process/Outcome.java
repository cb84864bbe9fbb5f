package org.gapwise.hosts.process;

import java.util.List;

/** How a process ended, and all that it printed. */
public record Outcome(int status, String output) {
  /** Returns the output of a process that must have succeeded. */
  public String success() {
    if (status != 0) {
      throw new IllegalStateException("exit status " + status + ":\n" + output);
    }
    return output;
  }

  /**
   * Returns the rest of each line that starts with {@code label}, which sets results apart from the
   * notices of Lucene and the JVM.
   */
  public List<String> values(String label) {
    return success()
        .lines()
        .filter(line -> line.startsWith(label + " "))
        .map(line -> line.substring(label.length() + 1))
        .toList();
  }
}
