package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The program behind hosts/measure. */
@Command(
    name = "hosts/measure",
    description = "Measures Gapwise in a host against that host's default.",
    subcommands = {Lucene9Command.class, OpenSearchCommand.class})
public final class Measure {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Measure() {}

  /** Runs a subcommand. */
  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Measure());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (!(failure instanceof IOException)) {
            throw failure;
          }
          String what = failure instanceof NoSuchFileException ? "no such file: " : "";
          command.getErr().println("hosts: " + what + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }
}
