package org.gapwise.eval.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;

/** The output of {@code --json}: a result record, with its components as members. */
public final class Json {
  private Json() {}

  /** Prints the value as one indented JSON document. */
  public static void print(PrintWriter out, Object value) throws JsonProcessingException {
    // Jackson escapes only what JSON demands, which leaves some characters that terminals obey.
    new ObjectMapper()
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(value)
        .lines()
        .map(TerminalText::safe)
        .forEach(out::println);
  }
}
