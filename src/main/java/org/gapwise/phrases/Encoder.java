package org.gapwise.phrases;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Codes blocks with one model, and advises on their size. */
public final class Encoder {
  /** How many bytes must be readable after a block's text. */
  public static final int PADDING = 96;

  private final Codewords codewords;
  private final Parser parser;
  private final BlockSize blockSize;
  private final BytesRef code = new BytesRef();

  /** Builds the tables for finding the model's phrases. */
  public Encoder(Model model) {
    codewords = new Codewords(model);
    parser = new Parser(model, codewords);
    blockSize = new BlockSize(model.codebook());
  }

  /** Returns the number of bytes at which the next block had best end. */
  public int blockSize() {
    return blockSize.target();
  }

  /**
   * Codes a block of at most {@link Codebook#MAX_BLOCK} bytes. Earlier blocks that are still in the
   * array before it inform the {@link #blockSize}. The array must not be shorter than the last.
   *
   * @return the code, which the next call overwrites
   */
  public BytesRef encode(byte[] text, int from, int to) {
    Tokens tokens = parse(text, from, to);
    // The parser's count leaves out the headers of runs, which take five bytes at most.
    int most = parser.bits() / Byte.SIZE + (to - from) / 16 + 3 * Long.BYTES;
    code.bytes = ArrayUtil.growNoCopy(code.bytes, most);
    code.length = codewords.write(tokens, text, code.bytes);
    return code;
  }

  /** Returns about how many bits for each of its bytes a sample would take. */
  public double bitsPerByte(Sample sample) {
    long bits = 0;
    for (int from = 0, to; from < sample.length(); from = to) {
      to = sample.blockEnd(from, blockSize());
      parse(sample.text(), from, to);
      bits += parser.bits();
    }
    return (double) bits / Math.max(1, sample.length());
  }

  Tokens parse(byte[] text, int from, int to) {
    Tokens tokens = parser.parse(text, from, to);
    blockSize.observe(to - from, parser.bits(), parser.missedBits());
    return tokens;
  }

  /** Returns the size of the tables. */
  public long ramBytesUsed() {
    return parser.ramBytesUsed() + code.bytes.length;
  }
}
