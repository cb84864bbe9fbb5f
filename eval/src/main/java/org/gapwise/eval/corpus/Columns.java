package org.gapwise.eval.corpus;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Which of a record's named values are its text, id and title.
 *
 * @param id {@link #ABSENT} if there is none, and likewise the title
 */
record Columns(int text, int id, int title) {
  static final int ABSENT = -1;

  private static final List<String> TEXT_NAMES = List.of("body", "text", "content", "contents");
  private static final List<String> ID_NAMES = List.of("id", "_id", "docid", "doc_id", "docno");
  private static final List<String> TITLE_NAMES =
      List.of("title", "doctitle", "headline", "subject");

  /**
   * Takes the text from the named field; else from a column with a usual name; else from the one
   * with the most text.
   *
   * @param where the file and line of the names, for an error
   * @param amount how much text the first records have in a column
   */
  static Columns choose(
      List<String> names, @Nullable String field, String where, IntToLongFunction amount) {
    int text = field == null ? find(names, TEXT_NAMES) : find(names, field);
    if (text == ABSENT && field == null) {
      long most = 0;
      for (int i = 0; i < names.size(); i++) {
        if (amount.applyAsLong(i) > most) {
          most = amount.applyAsLong(i);
          text = i;
        }
      }
    }
    if (text == ABSENT) {
      String problem = field == null ? "found no text" : "there is no field '" + field + "'";
      throw new UserError(
          where + ": " + problem + "; --field can be one of: " + String.join(", ", names));
    }
    return new Columns(text, find(names, ID_NAMES), find(names, TITLE_NAMES));
  }

  /** Whether a cell is the name of the text column: the given one, or else a usual one. */
  static boolean namesText(String cell, @Nullable String field) {
    return field == null ? TEXT_NAMES.contains(fold(cell)) : fold(cell).equals(fold(field));
  }

  /** Whether a cell is a usual name for an id or a title. */
  static boolean namesLabel(String cell) {
    return ID_NAMES.contains(fold(cell)) || TITLE_NAMES.contains(fold(cell));
  }

  /** Where a name is: spelled exactly so if possible, else in any case and with any padding. */
  static int find(List<String> names, String name) {
    int exact = names.indexOf(name);
    return exact != ABSENT ? exact : names.stream().map(Columns::fold).toList().indexOf(fold(name));
  }

  /** The document in a row that reaches at least to the text. */
  Doc doc(List<String> row) {
    return new Doc(cell(row, id).strip(), cell(row, title).strip(), row.get(text));
  }

  private static String cell(List<String> row, int column) {
    return column == ABSENT || column >= row.size() ? "" : row.get(column);
  }

  private static int find(List<String> names, List<String> wanted) {
    return wanted.stream()
        .map(name -> find(names, name))
        .filter(i -> i != ABSENT)
        .findFirst()
        .orElse(ABSENT);
  }

  private static String fold(String name) {
    return name.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT).replace(' ', '_');
  }
}
