package org.gapwise.eval.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/** Lucene's line-docs files: title, date and body, or the columns that a first line names. */
final class LineDocsParser implements DocParser {
  static final String HEADER_MARK = "FIELDS_HEADER_INDICATOR###";
  private static final Pattern TITLE_AND_DATE =
      Pattern.compile("[^\t]*\t[^\t]{0,30}(\\d{4}|\\d[-/.]\\d+[-/.]\\d)[^\t]{0,30}\t[^\t]*");

  private final Lines lines;
  private final int width;
  private final Columns columns;

  LineDocsParser(Lines lines, @Nullable String field) throws IOException {
    List<String> names = List.of("title", "date", "body");
    if (lines.opening().startsWith(HEADER_MARK + "\t")) {
      names = List.of(lines.opening().substring(HEADER_MARK.length() + 1).split("\t", -1));
      lines.nextNotBlank();
    }
    // Lucene's own headers say doctitle and docdate.
    boolean prefixed = field != null && Columns.find(names, "doc" + field) != Columns.ABSENT;
    int last = names.size() - 1;
    this.lines = lines;
    this.width = names.size();
    this.columns =
        Columns.choose(
            names, prefixed ? "doc" + field : field, lines.name(), i -> i == last ? 1 : 0);
  }

  /** Whether a file that opens with this line is in this format. */
  static boolean opens(String line) {
    return line.startsWith(HEADER_MARK) || TITLE_AND_DATE.matcher(line).matches();
  }

  @Override
  public @Nullable Doc next() throws IOException {
    String line = lines.nextNotBlank();
    if (line == null) {
      return null;
    }
    List<String> row = List.of(line.split("\t", width));
    if (row.size() < width) {
      throw lines.badRecord(
          place(),
          "a line-docs record needs "
              + width
              + " tab-separated values, and this has "
              + row.size());
    }
    return columns.doc(row);
  }

  @Override
  public long place() {
    return lines.number();
  }

  @Override
  public String field() {
    return columns.textName();
  }
}
