package org.gapwise.phrases;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Codes blocks with one model, and advises on their size. */
public final class Encoder {
  /** How many bytes must be readable after a block's text. */
  public static final int PADDING = 96;

  /** More text is cheap if it takes less than this share of the bits that the first did. */
  private static final double CHEAP = 0.35;

  /** A block with this many times the bits of its start has spread their cost enough. */
  private static final int MOST_OVER_FIRST = 3;

  private final Codewords codewords;
  private final Parser parser;
  private final BlockSize blockSize;
  private final BytesRef code = new BytesRef();
  private int from;
  private int firstBits;
  private int steps;

  /** Whether blocks still try a second step. They stop for good once one was not cheap. */
  private boolean hopeful;

  /** Builds the tables for finding the model's phrases. */
  public Encoder(Model model) {
    hopeful = !model.codebook().hasPhrases();
    codewords = new Codewords(model);
    parser = new Parser(model, codewords);
    blockSize = new BlockSize(model.codebook());
  }

  /** Returns how many bytes to {@link #add} at a time. */
  public int blockSize() {
    return blockSize.target();
  }

  /** Starts a block. Earlier ones that are still in the array inform the {@link #blockSize}. */
  public void start(int offset) {
    parser.start(offset);
    from = offset;
    steps = 0;
  }

  /**
   * Takes the block's text up to an offset, and returns whether the block had better go on. With no
   * phrases, its start must spell out what all documents share, so it goes on while that pays.
   */
  public boolean add(byte[] text, int to) {
    int before = parser.bits();
    parser.parseTo(text, to);
    if (++steps == 1) {
      firstBits = parser.bits();
      return hopeful;
    }
    boolean cheap = parser.bits() - before < CHEAP * firstBits;
    hopeful = cheap || steps > 2;
    return cheap && parser.bits() < MOST_OVER_FIRST * firstBits;
  }

  /**
   * Ends a block of at most {@link Codebook#MAX_BLOCK} bytes. No array may be shorter than the one
   * before it.
   *
   * @return the code, which the next call overwrites
   */
  public BytesRef finish(byte[] text, int to) {
    Tokens tokens = parseRest(text, to);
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
    start(from);
    return parseRest(text, to);
  }

  private Tokens parseRest(byte[] text, int to) {
    Tokens tokens = parser.parseTo(text, to);
    blockSize.observe(to - from, parser);
    return tokens;
  }

  /** Returns the size of the tables. */
  public long ramBytesUsed() {
    return parser.ramBytesUsed() + code.bytes.length;
  }
}
