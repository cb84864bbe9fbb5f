package org.gapwise;

import org.gapwise.codes.AutoCoder;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Coder.Scope;
import org.gapwise.codes.Coders;
import org.gapwise.codes.Codes;
import org.gapwise.postings.ListCoders;
import org.gapwise.postings.ListShape;
import org.gapwise.segment.WritePolicy;
import org.gapwise.terms.DictionaryShape;

/** What each format writes. The reasons for the numbers are in docs/format.md. */
final class Policies {
  static final int TERMS_PER_BLOCK = 32;

  private static final ListShape FAST_LISTS = new ListShape(256, 32, 256, 32, 96);

  /** What a document may cost extra in a bitmap, which is searched without decoding. */
  private static final double BITMAP_SPARE_BITS = 3;

  /** What a value may cost extra in Rice: it gives running sums in two passes, not three. */
  private static final double RICE_SPARE_BITS = 0.5;

  private Policies() {}

  /** The least size, for cold data. */
  static WritePolicy compact() {
    return new WritePolicy(
        new DictionaryShape(128, 16, Coders.SMALLEST),
        new ListShape(1024, 16, 1024, 64, 192),
        new ListCoders(
            Coders.SMALLEST, Coders.SMALLEST, Coders.SMALLEST, Coders.SMALLEST_OR_PALETTE));
  }

  /** The recommended format, with any stream held to one code. */
  static WritePolicy of(Code docs, Code freqs, Code positions, int termsPerBlock) {
    return new WritePolicy(
        new DictionaryShape(termsPerBlock, 8, Coder.always(Codes.BINARY)),
        FAST_LISTS,
        new ListCoders(
            coder(docs, new AutoCoder(RICE_SPARE_BITS, BITMAP_SPARE_BITS)),
            coder(docs, Coders.SMALLEST),
            coder(freqs, new AutoCoder(RICE_SPARE_BITS, AutoCoder.NO_BITMAP)),
            coder(positions, Coders.SMALLEST_OR_PALETTE)));
  }

  private static Coder coder(Code code, Coder auto) {
    return switch (code) {
      case AUTO -> auto;
      case BINARY -> Coder.always(Codes.BINARY);
      case BITMAP -> Coder.always(Codes.BITMAP);
      case UNARY -> Coder.always(Codes.UNARY);
      case GAMMA -> Coder.always(Codes.GAMMA);
      case DELTA -> Coder.always(Codes.DELTA);
      case GOLOMB -> Coder.always(Codes.GOLOMB);
      case GOLOMB_PER_TERM -> Coder.always(Codes.GOLOMB, Scope.TERM);
      case GOLOMB_GLOBAL -> Coder.always(Codes.GOLOMB, Scope.FIELD);
      case RICE -> Coder.always(Codes.RICE);
      case RICE_PER_TERM -> Coder.always(Codes.RICE, Scope.TERM);
      case RICE_GLOBAL -> Coder.always(Codes.RICE, Scope.FIELD);
      case VARIABLE_BYTE -> Coder.always(Codes.VARIABLE_BYTE);
      case NIBBLE -> Coder.always(Codes.NIBBLE);
      case GROUP_VARINT -> Coder.always(Codes.GROUP_VARINT);
      case SIMPLE9 -> Coder.always(Codes.SIMPLE9);
      case SIMPLE16 -> Coder.always(Codes.SIMPLE16);
      case SIMPLE8B -> Coder.always(Codes.SIMPLE8B);
    };
  }
}
