package org.gapwise.eval.study.dictionary;

import org.gapwise.bits.Words;

/** The textbook's arithmetic for the size of a dictionary, in bytes. */
record DictionaryFormulas(long terms, long textBytes) {
  /** The room for a term in a fixed-width dictionary, which cuts longer ones off. */
  static final int TERM_WIDTH = 20;

  /** A document frequency and a pointer to the postings. */
  static final int ENTRY_BYTES = 4 + 4;

  /** The whole bytes of a pointer that reaches any offset up to {@code length}. */
  static int pointerBytes(long length) {
    return (Words.width(length | 1) + Byte.SIZE - 1) / Byte.SIZE;
  }

  long fixedWidth() {
    return terms * (TERM_WIDTH + ENTRY_BYTES);
  }

  /** All terms in one string, with a pointer to each. */
  long oneString() {
    return textBytes + terms * (ENTRY_BYTES + pointerBytes(textBytes));
  }

  /** A length byte before each term, and a pointer to each block. */
  long blocked(int termsPerBlock) {
    long string = textBytes + terms;
    long blocks = (terms + termsPerBlock - 1) / termsPerBlock;
    return string + terms * ENTRY_BYTES + blocks * pointerBytes(string);
  }
}
