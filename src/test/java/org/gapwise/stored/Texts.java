package org.gapwise.stored;

import java.util.Locale;
import java.util.Random;

/** Made-up text of several natures. The reference indexes depend on these staying as they are. */
final class Texts {
  private static final String[] SYLLABLES =
      "the an re in ter con ing ed pro st ly mo ca ul ex ion ba de ri so".split(" ", -1);

  private Texts() {}

  /** Words with Zipf's frequencies. */
  static String prose(Random random, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      for (int word = zipf(random, 5000); word > 0; word /= SYLLABLES.length) {
        text.append(SYLLABLES[word % SYLLABLES.length]);
      }
      text.append(random.nextInt(12) == 0 ? ". " : " ");
    }
    return text.toString();
  }

  /** Characters of three bytes, with no spaces, from one of several alphabets. */
  static String ideographs(Random random, int length, int alphabet) {
    StringBuilder text = new StringBuilder();
    while (3 * text.length() < length) {
      int word = zipf(random, 3000);
      for (int i = 0; i <= word % 3; i++) {
        text.append((char) (0x3400 + 4096 * alphabet + (word * (7 + i)) % 900));
      }
    }
    return text.toString();
  }

  /** One of a few templates, with a clock and a request's id that its neighbours share. */
  static String logLine(Random random, int line) {
    return String.format(
        Locale.ROOT,
        "2024-03-01 10:%02d:%02d.%03d INFO org.example.Service%d [req-%016x] %s took %d ms",
        line / 600 % 60,
        line / 10 % 60,
        random.nextInt(1000),
        random.nextInt(4),
        new Random(line / 5).nextLong(),
        prose(new Random(random.nextInt(20)), 90),
        random.nextInt(500));
  }

  static byte[] noise(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private static int zipf(Random random, int words) {
    return (int) StrictMath.pow(words, random.nextDouble());
  }
}
