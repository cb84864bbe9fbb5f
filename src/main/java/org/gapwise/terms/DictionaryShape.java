package org.gapwise.terms;

import org.gapwise.codes.Coder;

/**
 * How a dictionary is written.
 *
 * @param termsPerBlock the terms in a full block
 * @param byteCodes the most Huffman codes that a field may use for the bytes of its terms
 * @param columns writes the lengths of a block's prefixes and rests, and its steps
 */
public record DictionaryShape(int termsPerBlock, int byteCodes, Coder columns) {
  private static final int MIN_TERMS = 2;
  private static final int MAX_TERMS = 256;

  /** Checks the size of a block. */
  public DictionaryShape {
    checkTermsPerBlock(termsPerBlock);
    if (byteCodes < 1 || byteCodes > TermCode.MAX_CODES) {
      throw new IllegalArgumentException("a field cannot have " + byteCodes + " byte codes");
    }
  }

  /** Returns its argument, if a block can hold that many terms. */
  public static int checkTermsPerBlock(int termsPerBlock) {
    if (termsPerBlock < MIN_TERMS || termsPerBlock > MAX_TERMS) {
      throw new IllegalArgumentException(
          "a dictionary block holds %s to %s terms, not %s"
              .formatted(MIN_TERMS, MAX_TERMS, termsPerBlock));
    }
    return termsPerBlock;
  }
}
