package org.gapwise.eval.corpus.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names of the columns that stand beside a list of rows, as in a reply to SQL. */
record Header(List<String> names) {
  static final Header NONE = new Header(List.of());

  private static final List<String> HEADERS = List.of("columns", "schema", "fields");
  private static final Set<String> BODIES = Set.of("rows", "datarows", "values", "data");

  /** The header among an object's members, or {@link #NONE}. */
  static Header in(Map<String, JsonNode> members) {
    return HEADERS.stream()
        .map(members::get)
        .filter(list -> list != null && list.isArray())
        .map(list -> new Header(list.valueStream().map(Header::name).toList()))
        .findFirst()
        .orElse(NONE);
  }

  /** Whether a member beside this header holds its rows. */
  boolean heads(String name, JsonNode list) {
    return BODIES.contains(name) && fits(list.path(0));
  }

  /** A record's {@link Values#members}, under these names if it is one of the rows. */
  Map<String, JsonNode> members(JsonNode record) {
    if (!fits(record)) {
      return Values.members(record);
    }
    Map<String, JsonNode> members = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      members.put(names.get(i), record.get(i));
    }
    return members;
  }

  private boolean fits(JsonNode row) {
    return !names.isEmpty() && row.isArray() && row.size() == names.size();
  }

  private static String name(JsonNode column) {
    return (column.isObject() ? column.path("name") : column).asText();
  }
}
