package org.gapwise.phrases;

/**
 * Finds the words of a text, which are a vocabulary's first guess. Joining bytes in pairs would
 * find most of them too, but in several more rounds, and with worse boundaries.
 */
final class Spelling {
  private static final int MAX_WORD = 32;

  /** Bounds the heap that text without any repeated word can take. */
  private static final int MAX_WORDS = 1 << 18;

  private static final boolean[] LETTER = letters();

  private Spelling() {}

  /** Counts words, each with the space before it, and UTF-8's characters of three bytes. */
  static PhraseCounts count(byte[] text, int to) {
    PhraseCounts words = new PhraseCounts();
    for (int start = 0, end; start < to && words.size() < MAX_WORDS; start = end) {
      int first = text[start] & 0xFF;
      end = start + 1;
      if (startsThreeBytes(first)) {
        end = Math.min(to, start + 3);
      } else if (first == ' ' || LETTER[first]) {
        for (int stop = Math.min(to, start + MAX_WORD); end < stop && LETTER[text[end] & 0xFF]; ) {
          end++;
        }
      }
      words.add(text, start, end - start, 1);
    }
    return words;
  }

  private static boolean startsThreeBytes(int value) {
    return (value & 0xF0) == 0xE0;
  }

  /** ASCII's letters, and the bytes of UTF-8's characters of two bytes. */
  private static boolean[] letters() {
    boolean[] letters = new boolean[PhraseCounts.BYTES];
    for (int value = 0; value < 0xE0; value++) {
      letters[value] = value >= 0x80 || Character.isLetter(value);
    }
    return letters;
  }
}
