package org.gapwise.eval.console;

import java.util.Locale;

/** Keeps text from an index or a corpus from steering the terminal it is printed on. */
public final class TerminalText {
  private TerminalText() {}

  /** The text with line breaks, control characters and direction overrides spelled as escapes. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if (steers(c)) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }

  static boolean steers(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** A word as it must be typed in a shell. */
  public static String quoted(String word) {
    return word.matches("[-\\w./=,:]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
