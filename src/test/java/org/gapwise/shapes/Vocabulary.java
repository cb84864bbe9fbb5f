package org.gapwise.shapes;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import org.apache.lucene.util.BytesRef;

/** An endless supply of terms, each made from its rank alone. */
record Vocabulary(String name, IntFunction<BytesRef> term) {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  static Vocabulary draw(Random random) {
    int length = Shapes.between(8, 2000, random);
    return switch (random.nextInt(13)) {
      case 0, 1 -> words();
      case 2 -> text("serial numbers", Integer::toString);
      case 3 -> new Vocabulary("binary counters", Vocabulary::counter);
      case 4 -> text("UUIDs", rank -> new UUID(of(rank).nextLong(), of(~rank).nextLong()) + "");
      case 5 -> urls();
      case 6 -> new Vocabulary(length + " random bytes", rank -> new BytesRef(bytes(rank, length)));
      case 7 -> groups(length, Shapes.between(2, 500, random));
      case 8 -> tails(length, Shapes.between(1, 50, random));
      case 9 -> text(length + " bases", rank -> "gene" + letters(rank, length, "ACGT"));
      case 10 ->
          text(
              "paths",
              rank ->
                  "/" + letters(rank / 20, 200, LETTERS + "//").substring(0, 10 * (1 + rank % 20)));
      case 11 -> text("keys padded to " + length, rank -> "key" + rank + " ".repeat(length));
      default ->
          text(
              "tokens of " + length + " bytes in Base64",
              rank -> "Bearer " + Base64.getEncoder().encodeToString(bytes(rank, length)));
    };
  }

  static Vocabulary words() {
    return text("words", Vocabulary::word);
  }

  static Vocabulary urls() {
    return text(
        "URLs",
        rank -> {
          SplittableRandom random = of(rank);
          return "https://www.%s.com/%s/%s.html?session=%s"
              .formatted(
                  word(random.nextInt(30)),
                  word(random.nextInt(300)),
                  word(random.nextInt(3000)),
                  Long.toHexString(random.nextLong()));
        });
  }

  /** Groups of keys that differ only at the end. */
  static Vocabulary groups(int length, int size) {
    return text(
        "keys of " + length + " bytes in groups of " + size,
        rank ->
            letters(rank / size, length - 4, LETTERS)
                + String.format(Locale.ROOT, "%04d", rank % size));
  }

  /** Keys that differ early, and then repeat one of some long texts. */
  static Vocabulary tails(int length, int count) {
    return text(
        "keys that end in one of " + count + " texts of " + length + " bytes",
        rank ->
            "error " + letters(~rank, 8, "0123456789") + letters(rank % count, length, LETTERS));
  }

  private static Vocabulary text(String name, IntFunction<String> term) {
    return new Vocabulary(name, rank -> new BytesRef(term.apply(rank)));
  }

  private static String word(int rank) {
    return letters(rank, 3 + of(~rank).nextInt(8), "eeettaaooiinnsshrdlcumwfgypbvk");
  }

  private static BytesRef counter(int rank) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(rank).array());
  }

  private static String letters(int seed, int length, String alphabet) {
    SplittableRandom random = of(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return text.toString();
  }

  private static byte[] bytes(int seed, int length) {
    byte[] bytes = new byte[length];
    of(seed).nextBytes(bytes);
    return bytes;
  }

  private static SplittableRandom of(int seed) {
    return new SplittableRandom(seed);
  }

  @Override
  public String toString() {
    return name;
  }
}
