package org.gapwise.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import picocli.CommandLine;

public class MainTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyCommandHasHelpWithAnExample() {
    for (String command : new CommandLine(Main.class).getHelp().subcommands().keySet()) {
      if (command.equals("help")) {
        continue;
      }
      assertTrue(
          command, Run.ok(command, "--help").matches("(?s).*Example.*gapwise " + command + ".*"));
    }
  }

  @Test
  public void wrongUsageGetsOneLine() {
    Run.refused("compare", "compair");
    Run.refused("DST", "convert", "somewhere");
    assertEquals(2, Run.of("convert").status());
    for (String mistake :
        List.of("--format=Gapwize", "--format=docs=zip", "--limit=0", "--encoding=klingon")) {
      assertEquals(mistake, 2, Run.of("compare", "a.txt", mistake).status());
    }
    assertEquals(2, Run.of("search", "somewhere", "oil", "--top=-1").status());
    assertEquals(1, Run.of("compare", "no-such-file.txt").status());
  }

  @Test
  public void failedIndexingLeavesNoDirectory() throws IOException {
    Path corpus = Files.writeString(folder.newFile("a.jsonl").toPath(), "{\"body\":\"a\"}\n{");
    Path index = folder.getRoot().toPath().resolve("index");
    Run.refused("a.jsonl, line 2", "index", corpus, index);
    assertFalse(Files.exists(index));
  }

  @Test
  public void stoppingRemovesScratchFilesQuietly() throws Exception {
    File scratch = folder.newFolder();
    File output = folder.newFile();
    ProcessBuilder command =
        ChildJvm.command(
            System.getProperty("java.class.path"),
            "--enable-native-access=ALL-UNNAMED",
            Main.class.getName(),
            "compare");
    command.environment().put("TMPDIR", scratch.toString());
    Process process = command.redirectOutput(output).start();
    while (process.isAlive() && !holdsStoredFields(scratch.toPath())) {
      Thread.sleep(20);
    }
    assertTrue(process.isAlive());
    process.destroy();
    process.waitFor();
    assertEquals(List.of(), List.of(scratch.list()));
    assertEquals("", Files.readString(output.toPath(), UTF_8));
  }

  private static boolean holdsStoredFields(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.anyMatch(file -> file.toString().endsWith(".fdt"));
    }
  }
}
