package org.gapwise;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.util.ThreadInterruptedException;
import org.gapwise.release.Generations;
import org.gapwise.release.Linkage;
import org.gapwise.release.RoundTrip;

/**
 * Tries this jar on a minor release of Lucene that is newer than it. Callers may be initializing a
 * class, where a lock could deadlock, so threads that arrive together each make the trial.
 */
final class NewerLucene {
  private static final AtomicBoolean PASSED = new AtomicBoolean();

  /** The trial uses our formats, which ask for it again. */
  private static final ThreadLocal<Boolean> ON_TRIAL = ThreadLocal.withInitial(() -> false);

  private NewerLucene() {}

  /** Throws an {@code IllegalStateException} if the trial fails, and warns once if it passes. */
  static void check() {
    if (PASSED.get() || ON_TRIAL.get()) {
      return;
    }
    ON_TRIAL.set(true);
    try {
      Linkage.check(
          List.of(
              Gapwise.class,
              Gapwise104Codec.class,
              GapwiseFullCodec.class,
              RewriteMergePolicy.class));
      if (luceneIsLoading()) {
        // The caller is the constructor of an SPI codec. Our formats ask again when first used.
        return;
      }
      Codec stock = Generations.stockCodec();
      RoundTrip.check(stock, Gapwise.full(stock));
    } catch (ThreadInterruptedException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError | AssertionError e) {
      throw new IllegalStateException(Descriptor.mismatch() + ", and does not work on it: " + e, e);
    } finally {
      ON_TRIAL.remove();
    }
    if (PASSED.compareAndSet(false, true)) {
      System.getLogger(Gapwise.class.getName())
          .log(
              Level.WARNING,
              Descriptor.mismatch()
                  + ". It links and reads back a test index, so it is used. Update it when you"
                  + " can.");
    }
  }

  private static boolean luceneIsLoading() {
    try {
      Codec.availableCodecs();
      PostingsFormat.availablePostingsFormats();
      return false;
    } catch (IllegalStateException loading) {
      return true;
    }
  }
}
