package org.gapwise.terms;

import static org.gapwise.terms.ByteCode.ESCAPE;
import static org.gapwise.terms.ByteCode.MAX_LENGTH;

import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Words;

/**
 * The tables that decode a {@link TermCode}. It is immutable.
 *
 * <p>From its low end, an entry holds a codeword's length in 4 bits, its byte in 8, and in 4 the
 * table that this byte picks as a context. An escape has the length 0, and its real length in place
 * of a byte.
 */
final class TermDecoder {
  /** The choices of a field that has one code. */
  static final byte[] NO_CHOICES = new byte[TermCode.CONTEXTS];

  private static final TermDecoder PLAIN = new TermDecoder();

  /** How many bytes are decoded without a branch. One window holds their codewords. */
  private static final int BATCH = 4;

  /** A table for each code, indexed by the next {@link #tableBits} bits. */
  private final char[] tables;

  private final int tableBits;
  private final byte[] choices;
  private final boolean byIndex;

  private TermDecoder() {
    tableBits = Byte.SIZE;
    tables = new char[1 << tableBits];
    choices = NO_CHOICES;
    byIndex = false;
    for (int value = 0; value < ESCAPE; value++) {
      fill(0, value, Byte.SIZE, value);
    }
  }

  /** Goes straight from a description to the tables, since a search may be waiting for them. */
  private TermDecoder(BitReader in) {
    byIndex = in.read(1) == 1;
    int codes = (int) in.read(Words.width(TermCode.MAX_CODES - 1)) + 1;
    int start = in.position();
    int[][] lengthCounts = new int[codes][MAX_LENGTH + 1];
    int longest = 0;
    for (int[] counts : lengthCounts) {
      for (int symbol = -1; symbol != ESCAPE; ) {
        symbol += (int) in.readGamma() + 1;
        int length = (int) in.read(ByteCode.LENGTH_BITS);
        counts[length]++;
        longest = Math.max(longest, length);
      }
    }
    choices = codes == 1 ? NO_CHOICES : new byte[TermCode.CONTEXTS];
    for (int i = 0; codes > 1 && i < choices.length; i++) {
      choices[i] = (byte) in.read(Words.width(codes - 1));
    }

    // Bits that begin no codeword have the length 0, and so pass for an escape, which moves on.
    tableBits = longest;
    tables = new char[codes << tableBits];
    in.seek(start);
    for (int table = 0; table < codes; table++) {
      int[] next = firstCodewords(lengthCounts[table]);
      for (int symbol = -1; symbol != ESCAPE; ) {
        symbol += (int) in.readGamma() + 1;
        int length = (int) in.read(ByteCode.LENGTH_BITS);
        fill(table, symbol, length, next[length]++);
      }
    }
  }

  /** Turns the number of codewords of each length into the first of them, in place. */
  private static int[] firstCodewords(int[] counts) {
    for (int length = 1, first = 0; length <= MAX_LENGTH; length++) {
      int end = first + counts[length];
      counts[length] = first;
      first = end << 1;
    }
    return counts;
  }

  private void fill(int table, int symbol, int length, int codeword) {
    int entry = symbol == ESCAPE ? length << 4 : choices[symbol] << 12 | symbol << 4 | length;
    for (int i = Integer.reverse(codeword) >>> -length; i < 1 << tableBits; i += 1 << length) {
      tables[table << tableBits | i] = (char) entry;
    }
  }

  /** Returns the decoder for what {@link TermCode#describe} gave. */
  static TermDecoder of(byte[] description) {
    return description.length == 0 ? PLAIN : new TermDecoder(new BitReader(description));
  }

  /** Returns the number of codes. */
  int codes() {
    return tables.length >>> tableBits;
  }

  /** Returns a byte's codeword below a one bit that marks its length, or 0 if it has none. */
  int codeword(int code, byte value) {
    for (int i = 0; i < 1 << tableBits; i++) {
      int entry = tables[code << tableBits | i];
      if ((byte) (entry >>> 4) == value && (entry & 0xF) > 0) {
        return 1 << (entry & 0xF) | i;
      }
    }
    return 0;
  }

  /** Does the same for a byte after another, or returns 0 if that does not pick the code. */
  int codewordAfter(byte previous, byte value) {
    return byIndex ? 0 : codeword(choices[previous & 0xFF], value);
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
        out = Buffers.fit(out, length + BATCH + 1);
        term.bytes = out;
      }
      long window = Words.window(bytes, at);
      for (int i = 0, next = length; i < BATCH; i++) {
        int entry = entry(table, next + i, window);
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

  /**
   * Does the same a byte at a time, and leads a path that is at the term's end along. It stops
   * after a byte that the path rejects, and returns whether there was none.
   */
  boolean follow(byte[] bytes, int start, int end, BytesRef term, AutomatonPath path) {
    int length = term.length;
    int table = choices[length == 0 ? 0 : term.bytes[length - 1] & 0xFF];
    boolean alive = true;
    for (int at = start; alive && at < end; ) {
      int entry = entry(table, length, Words.window(bytes, at));
      int value = (entry >>> 4) & 0xFF;
      table = entry >>> 12;
      at += entry & 0xF;
      if ((entry & 0xF) == 0) {
        at += value + Byte.SIZE;
        value = (int) Words.window(bytes, at - Byte.SIZE) & 0xFF;
        table = choices[value];
      }
      term.bytes[length++] = (byte) value;
      if (length == term.bytes.length) {
        term.bytes = Buffers.fit(term.bytes, length + 1);
      }
      alive = path.step(value);
    }
    term.length = length;
    return alive;
  }

  /** Looks up the next codeword, given the table that the byte before picks and the index. */
  private int entry(int table, int index, long window) {
    int chosen = byIndex ? choices[Math.min(index, TermCode.CONTEXTS - 1)] : table;
    return tables[chosen << tableBits | ((int) window & ~(-1 << tableBits))];
  }
}
