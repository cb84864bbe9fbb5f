package org.gapwise.eval.corpus;

import java.io.IOException;
import java.util.List;
import org.gapwise.eval.corpus.decode.Lines;
import org.jspecify.annotations.Nullable;

/** CSV and TSV under a header. */
final class TableParser implements DocParser {
  private static final int MAX_NAME_LENGTH = 100;

  private final Lines lines;
  private final Rows rows;
  private final List<String> header;
  private final Columns columns;

  TableParser(Lines lines, TableLayout layout, @Nullable String field) throws IOException {
    this.lines = lines;
    this.rows = new Rows(lines, layout.delimiter());
    this.header = layout.header();
    if (!layout.recognised() && header.stream().anyMatch(TableParser::looksLikeData)) {
      throw lines.error(
          layout.headerLine(), "this is data, not a header; add one, or pass --input-format lines");
    }
    this.columns =
        Columns.choose(
            header,
            field,
            lines.name() + ", line " + layout.headerLine(),
            column ->
                Prose.amount(
                    layout.rows().stream()
                        .filter(row -> column < row.size())
                        .map(row -> row.get(column))));
    while (lines.number() < layout.headerLine() - 1) {
      lines.next();
    }
    rows.next();
  }

  @Override
  public @Nullable Doc next() throws IOException {
    List<String> row = rows.next();
    // Tables that were joined end to end repeat their header.
    while (header.size() > 1 && header.equals(row)) {
      row = rows.next();
    }
    if (row == null) {
      return null;
    }
    // Some programs drop empty cells from the end of a row, and others add them.
    if (row.size() <= columns.text()
        || !row.stream().skip(header.size()).allMatch(String::isBlank)) {
      throw lines.badRecord(
          place(), "the header has " + header.size() + " columns, and this row has " + row.size());
    }
    return columns.doc(row);
  }

  @Override
  public long place() {
    return rows.line();
  }

  @Override
  public String field() {
    return columns.textName();
  }

  private static boolean looksLikeData(String cell) {
    return cell.length() > MAX_NAME_LENGTH || cell.matches("[-+]?\\d[-\\d.,:/ ]*");
  }
}
