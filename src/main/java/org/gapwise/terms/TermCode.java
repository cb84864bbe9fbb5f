package org.gapwise.terms;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitReader;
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
  static final TermCode PLAIN =
      new TermCode(Context.PREVIOUS_BYTE, List.of(ByteCode.PLAIN), new byte[CONTEXTS]);

  final Context context;
  final List<ByteCode> codes;

  /** For each context, the index of its code. */
  final byte[] choices;

  TermCode(Context context, List<ByteCode> codes, byte[] choices) {
    this.context = context;
    this.codes = codes;
    this.choices = choices;
  }

  /** Writes a term's bytes from index {@code from} on. */
  void write(BytesRef term, int from, BitWriter out) {
    for (int i = from; i < term.length; i++) {
      codes.get(choices[context.of(term, i)]).write(term.bytes[term.offset + i] & 0xFF, out);
    }
  }

  /** Returns the stored form of these codes, which is empty for {@link #PLAIN}. */
  byte[] describe() {
    BitWriter out = new BitWriter();
    if (!equals(PLAIN)) {
      out.write(context == Context.INDEX ? 1 : 0, 1);
      out.write(codes.size() - 1, Words.width(MAX_CODES - 1));
      codes.forEach(code -> code.describe(out));
      for (byte choice : choices) {
        out.write(choice, Words.width(codes.size() - 1));
      }
    }
    return out.toByteArray();
  }

  /** Undoes {@link #describe}, for a description that is not empty. */
  static TermCode read(byte[] description) {
    BitReader in = new BitReader(description);
    Context context = in.read(1) == 1 ? Context.INDEX : Context.PREVIOUS_BYTE;
    List<ByteCode> codes = new ArrayList<>();
    for (long left = in.read(Words.width(MAX_CODES - 1)); left >= 0; left--) {
      codes.add(ByteCode.read(in));
    }
    byte[] choices = new byte[CONTEXTS];
    for (int i = 0; i < CONTEXTS; i++) {
      choices[i] = (byte) in.read(Words.width(codes.size() - 1));
    }
    return new TermCode(context, codes, choices);
  }
}
