package org.gapwise.eval.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object a line. A member of a nested object is named with dots, as {@code post.body}. */
final class JsonLinesParser implements DocParser {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Lines.MAX_RECORD_CHARS)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Lines lines;
  private final @Nullable String field;
  private List<String> names = List.of();
  private @Nullable Columns columns;

  JsonLinesParser(Lines lines, @Nullable String field) {
    this.lines = lines;
    this.field = field;
  }

  /** Whether a line is a JSON object. */
  static boolean isObject(String line) {
    try {
      return MAPPER.readTree(line).isObject();
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  @Override
  public @Nullable Doc next() throws IOException {
    String line = lines.nextNotBlank();
    if (line == null) {
      return null;
    }
    Map<String, JsonNode> members = members(line);
    if (columns == null) {
      columns = chooseColumns(members);
    }
    JsonNode text = member(members, columns.text());
    if (text == null) {
      throw lines.error(
          line(),
          "the record has no member '"
              + names.get(columns.text())
              + "'; --field names the one with the text");
    }
    return new Doc(
        text(member(members, columns.id())), text(member(members, columns.title())), text(text));
  }

  @Override
  public long line() {
    return lines.number();
  }

  private Columns chooseColumns(Map<String, JsonNode> first) throws IOException {
    List<Map<String, JsonNode>> records = new ArrayList<>(List.of(first));
    for (String line : lines.sample()) {
      if (isObject(line)) {
        records.add(members(line));
      }
    }
    Map<String, Long> amounts = new LinkedHashMap<>();
    for (Map<String, JsonNode> record : records) {
      record.forEach((name, value) -> amounts.merge(name, amountOfText(value), Long::sum));
    }
    names = List.copyOf(amounts.keySet());
    String where = lines.name() + ", line " + line();
    return Columns.choose(names, field, where, i -> amounts.getOrDefault(names.get(i), 0L));
  }

  private Map<String, JsonNode> members(String line) {
    JsonNode record;
    try {
      record = MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      // What follows the first colon or bracket is advice for programmers.
      String problem = e.getOriginalMessage().split(": | \\(", 2)[0];
      throw lines.error(line(), "not valid JSON (" + problem + ")" + layoutHint(line));
    }
    if (!record.isObject()) {
      throw lines.error(line(), "not a JSON object" + layoutHint(line));
    }
    Map<String, JsonNode> members = new LinkedHashMap<>();
    flatten("", record, members);
    return members;
  }

  private static String layoutHint(String line) {
    if (line.strip().equals("{")) {
      return "; each object must be on one line, as jq -c writes it";
    }
    return line.strip().startsWith("[")
        ? "; jq -c '.[]' turns an array into one object a line"
        : "";
  }

  private static void flatten(String prefix, JsonNode object, Map<String, JsonNode> members) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (member.getValue().isObject()) {
        flatten(prefix + member.getKey() + ".", member.getValue(), members);
      } else {
        members.put(prefix + member.getKey(), member.getValue());
      }
    }
  }

  private @Nullable JsonNode member(Map<String, JsonNode> members, int column) {
    if (column == Columns.ABSENT) {
      return null;
    }
    JsonNode exact = members.get(names.get(column));
    if (exact != null) {
      return exact;
    }
    List<String> present = List.copyOf(members.keySet());
    int found = Columns.find(present, names.get(column));
    return found == Columns.ABSENT ? null : members.get(present.get(found));
  }

  private static long amountOfText(JsonNode value) {
    if (value.isContainerNode()) {
      return value.valueStream().mapToLong(JsonLinesParser::amountOfText).sum();
    }
    return value.isTextual() ? value.asText().length() : 0;
  }

  /** A value as text. The items of an array go on separate lines. */
  private static String text(@Nullable JsonNode value) {
    if (value == null || value.isNull()) {
      return "";
    }
    return value.isContainerNode()
        ? String.join("\n", value.valueStream().map(JsonLinesParser::text).toList())
        : value.asText();
  }
}
