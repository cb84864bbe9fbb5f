package org.gapwise.terms;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * The codes in which a field's terms are front-coded. {@link TermDecoder} reads what they write.
 *
 * <p>A term is the length of the prefix that it shares with the term before it, a step by which its
 * next byte exceeds that term's, and the rest of its bytes. The rest is preceded by its length in
 * bits rather than bytes, so that a search can pass over it without decoding it.
 *
 * @param prefixes the code of prefix lengths
 * @param steps the code of steps, of which 0 means that the rest follows the prefix directly
 * @param restLengths the code of the rests' lengths in bits
 * @param bytes the codes of the rests' bytes
 * @param contexts for each byte, which of {@code bytes} codes the byte after it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and indexed on a hot path.
record TermCode(
    SymbolCode prefixes,
    SymbolCode steps,
    SymbolCode restLengths,
    List<SymbolCode> bytes,
    byte[] contexts) {

  static final int CONTEXTS = 256;

  /** For fields too small to pay for describing any code. */
  static final TermCode PLAIN =
      new TermCode(
          SymbolCode.PLAIN_NUMBERS,
          SymbolCode.PLAIN_NUMBERS,
          SymbolCode.PLAIN_NUMBERS,
          List.of(SymbolCode.PLAIN_BYTES),
          new byte[CONTEXTS]);

  /** Writes a term, given its prefix length and its step. */
  void write(BytesRef term, int prefix, int step, BitWriter out) {
    int rest = step == 0 ? prefix : prefix + 1;
    prefixes.write(prefix, out);
    steps.write(step, out);
    restLengths.write(restBits(term, rest), out);
    for (int i = rest; i < term.length; i++) {
      codeAt(term, i).write(term.bytes[term.offset + i] & 0xFF, out);
    }
  }

  /** Returns how many bits a term's bytes take from {@code from} on. */
  int restBits(BytesRef term, int from) {
    int bits = 0;
    for (int i = from; i < term.length; i++) {
      bits += codeAt(term, i).bits(term.bytes[term.offset + i] & 0xFF);
    }
    return bits;
  }

  private SymbolCode codeAt(BytesRef term, int index) {
    return bytes.get(contexts[context(term, index)]);
  }

  /** Returns the byte before {@code index}, or 0 at the start of the term. */
  static int context(BytesRef term, int index) {
    return index == 0 ? 0 : term.bytes[term.offset + index - 1] & 0xFF;
  }

  /** Returns the stored form of these codes, which is empty for {@link #PLAIN}. */
  byte[] describe() {
    BitWriter out = new BitWriter();
    if (!equals(PLAIN)) {
      prefixes.describe(out);
      steps.describe(out);
      restLengths.describe(out);
      out.writeGamma(bytes.size() - 1);
      bytes.forEach(code -> code.describe(out));
      for (byte context : contexts) {
        out.write(context, Words.width(bytes.size() - 1));
      }
    }
    return out.toByteArray();
  }

  /** Undoes {@link #describe}, for a description that is not empty. */
  static TermCode read(byte[] description) {
    BitReader in = new BitReader(description);
    SymbolCode prefixes = SymbolCode.read(in);
    SymbolCode steps = SymbolCode.read(in);
    SymbolCode restLengths = SymbolCode.read(in);
    List<SymbolCode> bytes = new ArrayList<>();
    for (long left = in.readGamma(); left >= 0; left--) {
      bytes.add(SymbolCode.read(in));
    }
    byte[] contexts = new byte[CONTEXTS];
    for (int i = 0; i < CONTEXTS; i++) {
      contexts[i] = (byte) in.read(Words.width(bytes.size() - 1));
    }
    return new TermCode(prefixes, steps, restLengths, bytes, contexts);
  }
}
