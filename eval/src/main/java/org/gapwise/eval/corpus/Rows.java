package org.gapwise.eval.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into rows of cells.
 *
 * <p>Spreadsheets quote tab-separated cells as they do comma-separated ones, while programs mostly
 * write them bare, quotation marks and all. So between tabs a quote that cannot be a spreadsheet's
 * is text, where between commas it is an error.
 */
final class Rows {
  private final Lines lines;
  private final char delimiter;
  private final CSVFormat format;
  private long start;

  Rows(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
  }

  /** The line on which the last row began. */
  long line() {
    return start;
  }

  /** The next row with anything in it, or null after the last. */
  @Nullable List<String> next() throws IOException {
    for (String line = lines.nextNotBlank(); line != null; line = lines.nextNotBlank()) {
      start = lines.number();
      List<String> row = line.indexOf('"') < 0 ? split(line) : quoted(line);
      if (!row.stream().allMatch(String::isBlank)) {
        return row;
      }
    }
    return null;
  }

  private List<String> quoted(String line) throws IOException {
    StringBuilder record = new StringBuilder(line).append('\n');
    int more = 0;
    boolean open = endsInQuotes(line, false);
    while (open) {
      String next = lines.peek(more++);
      if (next == null || isBareRow(next, line) || (delimiter == '\t' && tooLong(record, next))) {
        return bare(line, "a quoted value is never closed");
      }
      lines.append(record, next, start);
      open = endsInQuotes(next, true);
    }
    try (CSVParser parser = CSVParser.parse(record.toString(), format)) {
      List<String> row = parser.iterator().next().toList();
      for (; more > 0; more--) {
        lines.next();
      }
      return row;
    } catch (UncheckedIOException e) {
      return bare(line, "text follows a closing quote; write a quote inside a value as two");
    }
  }

  /** Whether a line that would continue a quoted cell is rather a tab-separated row of its own. */
  private boolean isBareRow(String next, String first) {
    int width = delimiter == '\t' ? split(first).size() : 0;
    return width > 1 && split(next).size() >= width && !next.contains("\"\t");
  }

  private static boolean tooLong(StringBuilder record, String next) {
    return record.length() + next.length() > Lines.MAX_RECORD_CHARS;
  }

  private List<String> bare(String line, String problem) {
    if (delimiter != '\t') {
      throw lines.badRecord(start, problem);
    }
    return split(line);
  }

  /** Finds where a record ends, so that the parser can be given one at a time and of known size. */
  private boolean endsInQuotes(String line, boolean startsInQuotes) {
    boolean inQuotes = startsInQuotes;
    boolean quoteOpens = !startsInQuotes;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && (inQuotes || quoteOpens)) {
        // A doubled quote closes the cell and opens it again.
        quoteOpens = inQuotes;
        inQuotes = !inQuotes;
      } else if (!inQuotes) {
        quoteOpens = c == delimiter || (quoteOpens && Character.isWhitespace(c));
      }
    }
    return inQuotes;
  }

  private List<String> split(String line) {
    return Arrays.stream(line.split("\\" + delimiter, -1)).map(String::strip).toList();
  }
}
