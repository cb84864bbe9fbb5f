package org.gapwise.postings;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.Test;

/** Keeps a refactoring from undoing what the speed of conjunctions depends on. */
public class SkipCursorTest {
  /** HotSpot's {@code FreqInlineSize}, in bytes of bytecode. */
  private static final int LONGEST_INLINED = 325;

  @Test
  public void seekIsTooLongToBeInlined() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = SkipCursor.class.getResource("SkipCursor.class").toString();
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file));
    String seek = listing.toString().split("void seek\\(", 2)[1].split("\\R\\R", 2)[0];
    int lastOffset =
        Pattern.compile("(\\d+): [a-z]")
            .matcher(seek)
            .results()
            .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
            .max()
            .orElseThrow();
    assertTrue("the last instruction is at " + lastOffset, lastOffset >= LONGEST_INLINED);
  }
}
