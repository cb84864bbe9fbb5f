package org.gapwise.eval.corpus.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The records of one file. */
public interface Records {
  /**
   * A record's values by name. A member of a nested object is named with dots, as {@code
   * post.body}.
   *
   * @param line where it starts, or where the value that holds it does
   * @param listed whether it is an element of a list, and so may share its line with others
   */
  record Item(long line, boolean listed, Map<String, JsonNode> members) {}

  /** The next record, or null after the last. */
  @Nullable Item next() throws IOException;

  /** The name of the list that the records are in, or the empty string. */
  String list();
}
