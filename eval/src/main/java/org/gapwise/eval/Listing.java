package org.gapwise.eval;

import java.io.IOException;
import java.nio.file.Path;
import org.gapwise.eval.console.Json;
import org.gapwise.eval.index.DataFolder;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands that only look at an index do with a server's data folder. */
final class Listing {
  private Listing() {}

  /** Lists the indexes under a path that is not one itself, and tells whether there were any. */
  static boolean printed(Path path, CommandSpec command, boolean json) throws IOException {
    DataFolder folder = DataFolder.of(path);
    if (folder.indexes().isEmpty()) {
      return false;
    } else if (json) {
      Json.print(command.commandLine().getOut(), folder);
    } else {
      folder.print(command.commandLine().getOut(), command.name());
    }
    return true;
  }
}
