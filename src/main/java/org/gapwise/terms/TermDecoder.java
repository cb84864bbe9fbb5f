package org.gapwise.terms;

import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.bits.BitReader;
import org.gapwise.codes.Huffman;

/** The tables that decode a {@link TermCode}. It is immutable. */
final class TermDecoder {
  private static final int PREFIXES = 0;
  private static final int STEPS = SymbolCode.TABLE_SIZE;
  private static final int REST_LENGTHS = 2 * SymbolCode.TABLE_SIZE;
  private static final int BYTES = 3 * SymbolCode.TABLE_SIZE;
  private static final TermDecoder PLAIN = new TermDecoder(TermCode.PLAIN);

  private final char[] tables;
  private final byte[] contexts;

  private TermDecoder(TermCode code) {
    tables = new char[BYTES + code.bytes().size() * SymbolCode.TABLE_SIZE];
    code.prefixes().fillTable(tables, PREFIXES);
    code.steps().fillTable(tables, STEPS);
    code.restLengths().fillTable(tables, REST_LENGTHS);
    for (int i = 0; i < code.bytes().size(); i++) {
      code.bytes().get(i).fillTable(tables, BYTES + i * SymbolCode.TABLE_SIZE);
    }
    contexts = code.contexts();
  }

  /** Returns the decoder for what {@link TermCode#describe} gave. */
  static TermDecoder of(byte[] description) {
    return description.length == 0 ? PLAIN : new TermDecoder(TermCode.read(description));
  }

  int readPrefix(BitReader in) {
    return read(PREFIXES, in);
  }

  int readStep(BitReader in) {
    return read(STEPS, in);
  }

  int readRestBits(BitReader in) {
    return read(REST_LENGTHS, in);
  }

  /** Decodes bytes up to the bit at {@code end} into {@code term}, from {@code from} on. */
  void readRest(BitReader in, int end, BytesRefBuilder term, int from) {
    byte[] bytes = term.bytes();
    int length = from;
    int last = from == 0 ? 0 : bytes[from - 1] & 0xFF;
    while (in.position() < end) {
      last = read(BYTES + contexts[last] * SymbolCode.TABLE_SIZE, in);
      if (length == bytes.length) {
        term.grow(length + 1);
        bytes = term.bytes();
      }
      bytes[length++] = (byte) last;
    }
    term.setLength(length);
  }

  private int read(int table, BitReader in) {
    int entry = tables[table + ((int) in.peek() & (SymbolCode.TABLE_SIZE - 1))];
    in.skip(entry & ((1 << Huffman.LENGTH_BITS) - 1));
    int symbol = entry >>> Huffman.LENGTH_BITS;
    return symbol == SymbolCode.ESCAPE ? (int) in.readGamma(SymbolCode.ESCAPE_SHIFT) : symbol;
  }
}
