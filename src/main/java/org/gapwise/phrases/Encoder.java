package org.gapwise.phrases;

import org.gapwise.bits.BitWriter;

/** Codes blocks with one model, and advises on their size. */
public final class Encoder {
  /** How many bytes must be readable after a block's text. */
  public static final int PADDING = 16;

  private final Codewords codewords;
  private final Parser parser;
  private final BlockSize blockSize;

  /** Builds the tables for finding the model's phrases. */
  public Encoder(Model model) {
    codewords = new Codewords(model.codebook());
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
   */
  public void encode(byte[] text, int from, int to, BitWriter out) {
    codewords.write(parse(text, from, to), text, out);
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
    return parser.ramBytesUsed();
  }
}
