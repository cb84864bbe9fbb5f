package org.gapwise.terms;

import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * The Huffman codes for the bytes of a field's terms. A byte's context picks among them. {@link
 * TermDecoder} reads what they write.
 */
final class TermCode {
  /** What tells most about a byte. */
  enum Context {
    /** The byte before it, or 0 at the start of a term. This suits words. */
    PREVIOUS_BYTE,
    /** Its index in the term, or 255 if that is less. This suits keys of a fixed pattern. */
    INDEX;

    int of(BytesRef term, int index) {
      if (this == INDEX) {
        return Math.min(index, CONTEXTS - 1);
      }
      return index == 0 ? 0 : term.bytes[term.offset + index - 1] & 0xFF;
    }
  }

  static final int CONTEXTS = 256;
  static final int MAX_CODES = 16;

  /** For fields too small to pay for describing a code. */
  static final TermCode PLAIN = single(ByteCode.PLAIN);

  final Context context;
  private final ByteCode[] codes;

  /** For each context, the index of its code. */
  private final byte[] choices;

  TermCode(Context context, ByteCode[] codes, byte[] choices) {
    this.context = context;
    this.codes = codes;
    this.choices = choices;
  }

  /** Returns one code for all contexts. */
  static TermCode single(ByteCode code) {
    return new TermCode(Context.PREVIOUS_BYTE, new ByteCode[] {code}, TermDecoder.NO_CHOICES);
  }

  /** Returns how many bits a byte takes in a context. */
  int bits(int byteContext, int value) {
    return codes[choices[byteContext]].bits(value);
  }

  /** Writes a term's bytes from index {@code from} on. */
  void write(BytesRef term, int from, BitWriter out) {
    for (int i = from; i < term.length; i++) {
      codes[choices[context.of(term, i)]].write(term.bytes[term.offset + i] & 0xFF, out);
    }
  }

  /** Returns the stored form of these codes, which is empty for {@link #PLAIN}. */
  byte[] describe() {
    if (equals(PLAIN)) {
      return BytesRef.EMPTY_BYTES;
    }
    BitWriter out = new BitWriter();
    out.write(context == Context.INDEX ? 1 : 0, 1);
    out.write(codes.length - 1, Words.width(MAX_CODES - 1));
    for (ByteCode code : codes) {
      code.describe(out);
    }
    for (int i = 0; codes.length > 1 && i < CONTEXTS; i++) {
      out.write(choices[i], Words.width(codes.length - 1));
    }
    return out.toByteArray();
  }
}
