package org.gapwise.eval.corpus;

import java.io.IOException;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.UUID;

/** Documents that each hold one unique key. Every reading gives the same keys. */
public record GeneratedKeys(Kind kind, long count) implements Corpus {
  /** The shapes of key. */
  public enum Kind {
    /** Random version-4 UUIDs, as text. */
    UUID,
    /** {@code order-1000000} upward. */
    SERIAL
  }

  @Override
  public String name() {
    return kind.name().toLowerCase(Locale.ROOT) + " keys";
  }

  @Override
  public boolean read(Sink sink) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (long i = 0; i < count; i++) {
      String key = kind == Kind.UUID ? uuid(random) : "order-" + (1_000_000 + i);
      if (!sink.accept(new Doc(key, "", key))) {
        return false;
      }
    }
    return true;
  }

  /** A version-4 UUID drawn from the given source. */
  public static String uuid(SplittableRandom random) {
    long withVersion = (random.nextLong() & ~0xf000L) | 0x4000L;
    long withVariant = (random.nextLong() >>> 2) | Long.MIN_VALUE;
    return new UUID(withVersion, withVariant).toString();
  }
}
