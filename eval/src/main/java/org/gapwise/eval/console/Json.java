package org.gapwise.eval.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** The output of {@code --json}: a result record, with its components as members. */
public final class Json {
  private Json() {}

  /** Prints the value as one indented JSON document. */
  public static void print(PrintWriter out, Object value) throws JsonProcessingException {
    print(out, value, null);
  }

  /** The same, with how its input was read as a last member, {@code input}, unless that is null. */
  public static void print(PrintWriter out, Object value, @Nullable Object input)
      throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper();
    Object whole =
        input == null ? value : mapper.<ObjectNode>valueToTree(value).putPOJO("input", input);
    // Jackson escapes only what JSON demands, which leaves some characters that terminals obey.
    mapper
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(whole)
        .lines()
        .map(TerminalText::safe)
        .forEach(out::println);
  }
}
