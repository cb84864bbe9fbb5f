package org.gapwise.terms;

import static org.gapwise.terms.ByteCode.MAX_LENGTH;
import static org.gapwise.terms.ByteCode.TABLE_SIZE;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/**
 * The tables that decode a {@link TermCode}. It is immutable.
 *
 * <p>From its low end, an entry holds a codeword's length in 4 bits, its byte in 8, and in 4 the
 * table that this byte picks as a context. An escape has the length 0, and its real length in place
 * of a byte.
 */
final class TermDecoder {
  private static final TermDecoder PLAIN = new TermDecoder(TermCode.PLAIN);

  /** How many bytes are decoded without a branch. One window holds their codewords. */
  private static final int BATCH = 4;

  private final char[] tables;
  private final byte[] choices;
  private final boolean byIndex;

  private TermDecoder(TermCode code) {
    choices = code.choices;
    byIndex = code.context == TermCode.Context.INDEX;
    tables = new char[code.codes.size() * TABLE_SIZE];
    int next = 0;
    for (ByteCode byteCode : code.codes) {
      int[] table = byteCode.decodingTable();
      for (int i = 0; i < TABLE_SIZE; i++) {
        // Bits that begin no codeword have the length 0, and so pass for an escape, which moves on.
        int symbol = table[i & (table.length - 1)] >>> Huffman.LENGTH_BITS;
        int length = table[i & (table.length - 1)] & ((1 << Huffman.LENGTH_BITS) - 1);
        int entry =
            symbol == ByteCode.ESCAPE ? length << 4 : choices[symbol] << 12 | symbol << 4 | length;
        tables[next++] = (char) entry;
      }
    }
  }

  /** Returns the decoder for what {@link TermCode#describe} gave. */
  static TermDecoder of(byte[] description) {
    return description.length == 0 ? PLAIN : new TermDecoder(TermCode.read(description));
  }

  /**
   * Returns the codeword of a byte after another, below a one bit that marks its length. Returns 0
   * if it has none, or if the byte before does not determine it.
   */
  int codeword(byte previous, byte value) {
    int table = choices[previous & 0xFF] << MAX_LENGTH;
    for (int i = 0; !byIndex && i < TABLE_SIZE; i++) {
      int bits = tables[table + i] & 0xF;
      if (bits > 0 && (byte) (tables[table + i] >>> 4) == value) {
        return 1 << bits | i;
      }
    }
    return 0;
  }

  /**
   * Appends the bytes that the bits from {@code start} to {@code end} encode to a term, which has
   * the offset 0 and keeps room for one more byte. It may stop early, at bit {@code enough} or
   * later. Returns where to resume, which is {@code end} or beyond if nothing is left.
   */
  int read(byte[] bytes, int start, int enough, int end, BytesRef term) {
    byte[] out = term.bytes;
    int length = term.length;
    int table = choices[length == 0 ? 0 : out[length - 1] & 0xFF];
    int at = start;
    // Most rests end within a batch. Decoding past the end costs less than guessing where it is.
    do {
      if (out.length <= length + BATCH) {
        out = ArrayUtil.grow(out, length + BATCH + 1);
        term.bytes = out;
      }
      long window = Words.window(bytes, at);
      for (int i = 0, next = length; i < BATCH; i++) {
        if (byIndex) {
          table = choices[Math.min(next + i, TermCode.CONTEXTS - 1)];
        }
        int entry = tables[table << MAX_LENGTH | ((int) window & (TABLE_SIZE - 1))];
        int bits = entry & 0xF;
        int value = (entry >>> 4) & 0xFF;
        table = entry >>> 12;
        window >>>= bits;
        if (bits == 0) {
          bits = value + Byte.SIZE;
          value = (int) Words.window(bytes, at + value) & 0xFF;
          table = choices[value];
          window = Words.window(bytes, at + bits);
        }
        out[next + i] = (byte) value;
        length += (at - end) >>> 31;
        at += bits;
      }
    } while (at < enough);
    term.length = length;
    return at;
  }
}
