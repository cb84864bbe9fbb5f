package org.gapwise.eval.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gapwise.Code;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.eval.console.UsageError;

/** Reads a mix of codes, such as {@code docs=golomb,freqs=gamma,positions=rice,block=32}. */
final class CodeMix {
  private CodeMix() {}

  static Format parse(String mix) {
    GapwisePostingsFormat.Builder builder = GapwisePostingsFormat.builder();
    List<String> settings = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (String setting : mix.toLowerCase(Locale.ROOT).replaceAll("\\s", "").split(",", -1)) {
      String[] parts = setting.split("=", 2);
      String value = parts.length == 2 ? parts[1] : "";
      if (!keys.add(parts[0])) {
        throw new UsageError("the mix sets " + parts[0] + " twice; give each mix its own --format");
      }
      try {
        switch (parts[0]) {
          case "docs" -> builder.docs(code(value));
          case "freqs" -> builder.freqs(code(value));
          case "positions" -> builder.positions(code(value));
          case "block" -> builder.termsPerBlock(Integer.parseInt(value));
          default ->
              throw new UsageError(
                  "a mix sets docs, freqs, positions or block, not '" + parts[0] + "'");
        }
      } catch (NumberFormatException e) {
        throw new UsageError(setting + ": the block size is a number of terms", e);
      } catch (IllegalArgumentException e) {
        throw new UsageError(setting + ": " + e.getMessage(), e);
      }
      settings.add(setting);
    }
    return new Format(String.join(",", settings), builder.build());
  }

  private static Code code(String name) {
    for (Code code : Code.values()) {
      if (code.name().replace("_", "").equalsIgnoreCase(name.replaceAll("[-_]", ""))) {
        return code;
      }
    }
    List<String> names =
        Arrays.stream(Code.values())
            .map(code -> code.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    throw new UsageError("unknown code '" + name + "'; choose one of: " + String.join(", ", names));
  }
}
