package org.gapwise.support;

import static org.apache.lucene.tests.util.LuceneTestCase.expectThrowsAnyOf;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.util.IORunnable;

/** How damage and injected faults must show. */
public final class Failures {
  private Failures() {}

  /** Requires one of Lucene's exceptions for a bad file, which names it. */
  public static void assertDetected(String file, IORunnable work) {
    Throwable thrown =
        expectThrowsAnyOf(
            List.of(
                CorruptIndexException.class,
                IndexFormatTooOldException.class,
                IndexFormatTooNewException.class),
            work::run);
    // Lucene blames its own file for whatever fails in reading a segment's info.
    String message = thrown + (file.endsWith(".gwc") ? ", " + thrown.getCause() : "");
    assertTrue(message, message.contains(file));
  }

  /** Returns whether some work ends well. Only an injected fault may stop it. */
  public static boolean survives(IORunnable work) throws IOException {
    try {
      work.run();
      return true;
    } catch (IOException | IllegalStateException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (String.valueOf(cause.getMessage()).contains("fake")) {
          return false;
        }
      }
      throw failure;
    }
  }
}
