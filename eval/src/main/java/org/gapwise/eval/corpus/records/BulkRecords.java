package org.gapwise.eval.corpus.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Drops the action lines of OpenSearch's bulk format, whose ids it gives to the documents, and the
 * end mark of Solr's streams.
 */
public record BulkRecords(Records all) implements Records {
  private static final Pattern ACTION =
      Pattern.compile(
          "(index|create|update|delete)\\.(_\\w+|routing|pipeline|version\\w*|if_\\w+"
              + "|require_\\w+|retry_on_conflict|dynamic_templates\\..*)?"
              + "|EOF|RESPONSE_TIME");

  @Override
  public @Nullable Item next() throws IOException {
    JsonNode id = null;
    Item item = all.next();
    while (item != null && isAction(item)) {
      id = null;
      for (String action : List.of("index", "create", "update")) {
        id = item.members().getOrDefault(action + "._id", id);
      }
      item = all.next();
    }
    if (item != null && id != null) {
      item.members().putIfAbsent("_id", id);
    }
    return item;
  }

  @Override
  public String list() {
    return all.list();
  }

  private static boolean isAction(Item item) {
    return !item.members().isEmpty()
        && item.members().keySet().stream().allMatch(name -> ACTION.matcher(name).matches());
  }
}
