package org.gapwise.eval.corpus;

import java.io.IOException;
import java.util.Locale;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** Picks the parser for a file, by what the user said, its extension, or its first lines. */
final class FormatDetection {
  private static final double TABLE_REGULARITY = 0.9;

  private FormatDetection() {}

  /** The file's extension in lower case, under that of any compression. */
  static String extension(String name) {
    String bare = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|gzip|xz|bz2|bzip2)$", "");
    return bare.substring(bare.lastIndexOf('.') + 1);
  }

  /** In a folder, plain text is one document a file. On its own, it is one document a line. */
  static DocParser parser(Lines lines, ReadSettings settings, boolean inFolder) throws IOException {
    String field = settings.field();
    InputFormat format =
        settings.format() != null ? settings.format() : detect(lines, field, inFolder);
    if (format == InputFormat.TEXT || format == InputFormat.LINES) {
      if (field != null && !Columns.namesText(field, null)) {
        throw new UserError(
            lines.name()
                + " is read as plain text, which has no --field '"
                + field
                + "'; --input-format says what else it is");
      }
    } else if (lines.opening().isEmpty()) {
      // An empty file has no header to find.
      return new LineParser(lines);
    }
    return switch (format) {
      case TEXT -> new TextParser(lines);
      case LINES -> new LineParser(lines);
      case JSONL -> new JsonLinesParser(lines, field);
      case CSV -> new TableParser(lines, TableLayout.detect(lines, ',', field), field);
      case TSV -> new TableParser(lines, TableLayout.detect(lines, '\t', field), field);
      case LINEDOCS -> new LineDocsParser(lines, field);
      case REUTERS -> new ReutersParser(lines, field);
    };
  }

  private static InputFormat detect(Lines lines, @Nullable String field, boolean inFolder)
      throws IOException {
    return switch (extension(lines.name())) {
      case "jsonl", "ndjson", "json" -> InputFormat.JSONL;
      case "csv" -> InputFormat.CSV;
      case "tsv", "tab" -> isLineDocs(lines, field) ? InputFormat.LINEDOCS : InputFormat.TSV;
      case "sgm", "sgml" -> InputFormat.REUTERS;
      default -> byContent(lines, field, inFolder);
    };
  }

  private static InputFormat byContent(Lines lines, @Nullable String field, boolean inFolder)
      throws IOException {
    String opening = lines.opening();
    if (ReutersParser.opens(opening)) {
      return InputFormat.REUTERS;
    } else if (inFolder) {
      return InputFormat.TEXT;
    } else if (opening.matches("\\{\\s*\".*") || JsonLinesParser.isObject(opening)) {
      return InputFormat.JSONL;
    } else if (isLineDocs(lines, field)) {
      return InputFormat.LINEDOCS;
    }
    // Excel saves "Unicode text" as a tab-separated .txt.
    TableLayout layout = TableLayout.detect(lines, '\t', field);
    boolean regular = layout.header().size() > 1 && layout.regularity() >= TABLE_REGULARITY;
    return layout.recognised() && (regular || field != null) ? InputFormat.TSV : InputFormat.LINES;
  }

  private static boolean isLineDocs(Lines lines, @Nullable String field) throws IOException {
    String first = lines.sample().stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    return LineDocsParser.opens(first)
        && (first.startsWith(LineDocsParser.HEADER_MARK)
            || !TableLayout.detect(lines, '\t', field).recognised());
  }
}
