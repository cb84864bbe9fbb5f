package org.gapwise.eval.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.Version;
import org.gapwise.eval.console.Table;

/** Where a benchmark ran. */
public record Machine(
    String processor,
    int cores,
    String system,
    String java,
    String lucene,
    List<String> jvmArguments) {
  static Machine current(List<String> jvmArguments) throws IOException {
    return new Machine(
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        Runtime.version().toString(),
        Version.LATEST.toString(),
        jvmArguments);
  }

  String summary() {
    String versions = ", Java " + java + ", Lucene " + lucene;
    String arguments = jvmArguments.isEmpty() ? "" : ", " + String.join(" ", jvmArguments);
    return processor + ", " + Table.count(cores, "core") + ", " + system + versions + arguments;
  }

  // Java knows only the architecture; Linux also tells the model.
  private static String processorName() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
