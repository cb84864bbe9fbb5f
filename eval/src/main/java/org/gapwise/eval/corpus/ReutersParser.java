package org.gapwise.eval.corpus;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gapwise.eval.corpus.decode.Lines;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The SGML of Reuters-21578, in which each story is a REUTERS element that starts on a new line.
 */
final class ReutersParser implements DocParser {
  private static final List<String> NAMES = List.of("id", "title", "body");
  private static final Pattern NEW_ID = Pattern.compile("NEWID=\"([^\"]*)\"");
  private static final Pattern UNPROCESSED =
      Pattern.compile("<TEXT TYPE=\"UNPROC\">(.*?)</TEXT>", Pattern.DOTALL);
  // The wire's own marks for the start and end of a story.
  private static final Pattern CONTROL_REFERENCE =
      Pattern.compile("&#([1-8]|1[4-9]|2\\d|3[01]|127);");

  private final Lines lines;
  private final Columns columns;
  private long start;

  ReutersParser(Lines lines, @Nullable String field) {
    // The collection is ASCII, but for a stray Latin-1 byte in reut2-017.sgm.
    lines.allowLatin1();
    this.lines = lines;
    this.columns = Columns.choose(NAMES, field, lines.name(), column -> 0);
  }

  /** Whether a file that starts so is in this format. */
  static boolean opens(String line) {
    return line.startsWith("<!DOCTYPE lewis") || line.startsWith("<REUTERS");
  }

  @Override
  public @Nullable Doc next() throws IOException {
    String line = lines.nextNotBlank();
    while (line != null && line.strip().startsWith("<!DOCTYPE")) {
      line = lines.nextNotBlank();
    }
    if (line == null) {
      return null;
    }
    start = lines.number();
    if (!line.strip().startsWith("<REUTERS")) {
      throw lines.badRecord(start, "expected a <REUTERS> element");
    }
    StringBuilder story = new StringBuilder();
    lines.append(story, line, start);
    while (!line.contains("</REUTERS>")) {
      line = lines.next();
      if (line == null || line.strip().startsWith("<REUTERS")) {
        throw lines.error(start, "this <REUTERS> element is never closed");
      }
      lines.append(story, line, start);
    }
    if (story.lastIndexOf("<REUTERS") != story.indexOf("<REUTERS")) {
      throw lines.error(lines.number(), "each <REUTERS> element must start on a new line");
    }
    return doc(story.toString());
  }

  @Override
  public long place() {
    return start;
  }

  @Override
  public String field() {
    return columns.textName();
  }

  private Doc doc(String story) {
    Matcher id = NEW_ID.matcher(story);
    Matcher unprocessed = UNPROCESSED.matcher(story);
    String body = unprocessed.find() ? unprocessed.group(1) : element(story, "BODY");
    return columns.doc(
        List.of(id.find() ? id.group(1) : "", decode(element(story, "TITLE")), decode(body)));
  }

  private String element(String story, String name) {
    int open = story.indexOf("<" + name + ">");
    if (open < 0) {
      return "";
    }
    int close = story.indexOf("</" + name + ">", open);
    if (close < 0) {
      throw lines.badRecord(start, "this story's <" + name + "> is never closed");
    }
    return story.substring(open + name.length() + "<>".length(), close);
  }

  private static String decode(String content) {
    return Parser.unescapeEntities(CONTROL_REFERENCE.matcher(content).replaceAll(""), true).strip();
  }
}
