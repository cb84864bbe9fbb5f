package org.gapwise.eval;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the tool inside the test's JVM. */
public record Run(int status, String out, String err) {
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** The output of a run that must succeed. */
  public static String ok(Object... args) {
    Run run = of(args);
    assertEquals(run.err, 0, run.status);
    return run.out;
  }

  public static JsonNode json(Object... args) throws IOException {
    return new ObjectMapper().readTree(ok(args));
  }

  /** Requires a failure that prints nothing but one line with the given words in it. */
  public static void refused(String words, Object... args) {
    Run run = of(args);
    assertNotEquals(run.out, 0, run.status);
    assertEquals("", run.out);
    assertEquals(run.err, 1, run.err.lines().count());
    assertTrue(run.err, run.err.contains(words));
  }
}
