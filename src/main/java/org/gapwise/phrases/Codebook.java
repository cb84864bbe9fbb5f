package org.gapwise.phrases;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/**
 * The codes of a {@link Model}: all of it but the phrases' own bytes.
 *
 * <p>A phrase has no codeword of its own. Phrases of one length and about one frequency form a
 * group, and a phrase is written as its group's codeword and its index there. So the Huffman code
 * has hundreds of symbols rather than tens of thousands, its table is small, and a phrase is found
 * by a multiplication, with no table of pointers.
 */
public final class Codebook {
  /** The most bytes that are coded together, and so the reach of a copy. */
  public static final int MAX_BLOCK = 1 << 17;

  static final int MAX_PHRASE = 64;
  static final int MAX_PHRASES = 1 << 16;
  static final int MAX_GROUPS = 1000;
  static final int MAX_GROUP_SIZE = 1 << 14;

  static final int MIN_COPY = 4;
  static final int MAX_COPY = 4095;

  /** A run of bytes as they are has its length in this many bits. */
  static final int RUN_BITS = 12;

  static final int MAX_RUN = (1 << RUN_BITS) - 1;

  /** The symbol of a run. Those below it are the buckets of copy lengths, those above groups. */
  static final int RUN = Buckets.of(MAX_COPY - MIN_COPY) + 1;

  static final int FIRST_GROUP = RUN + 1;

  /** The buckets of distances. The distance 0 stands for that of the previous copy. */
  static final int DISTANCES = Buckets.of(MAX_BLOCK - 1) + 1;

  static final int MAX_SYMBOL_BITS = 12;
  static final int MAX_DISTANCE_BITS = 9;

  /** Spare bytes after the last phrase, so that any phrase may be read as whole words. */
  static final int PADDING = 16;

  private final byte[] phraseLengths;
  private final char[] groupSizes;
  private final byte[] symbolBits;
  private final byte[] distanceBits;

  Codebook(byte[] phraseLengths, char[] groupSizes, byte[] symbolBits, byte[] distanceBits) {
    this.phraseLengths = phraseLengths;
    this.groupSizes = groupSizes;
    this.symbolBits = symbolBits;
    this.distanceBits = distanceBits;
  }

  int groups() {
    return groupSizes.length;
  }

  int phraseLength(int group) {
    return phraseLengths[group];
  }

  int groupSize(int group) {
    return groupSizes[group];
  }

  int indexBits(int group) {
    return Words.width(groupSizes[group] - 1L);
  }

  Huffman symbolCode() {
    return new Huffman(symbolBits);
  }

  Huffman distanceCode() {
    return new Huffman(distanceBits);
  }

  /** Returns whether any phrase is longer than a byte. */
  public boolean hasPhrases() {
    return phrases() > PhraseCounts.BYTES;
  }

  /** Returns the number of phrases, the 256 single bytes included. */
  int phrases() {
    int phrases = 0;
    for (char size : groupSizes) {
      phrases += size;
    }
    return phrases;
  }

  /** Returns what a byte costs in phrases, if each is as frequent as its codeword implies. */
  float bitsPerByte() {
    long bits = 0;
    long bytes = 0;
    for (int group = 0; group < groups(); group++) {
      int codeword = symbolBits[FIRST_GROUP + group];
      long weight = 1L << (MAX_SYMBOL_BITS - codeword);
      bits += weight * (codeword + indexBits(group));
      bytes += weight * phraseLengths[group];
    }
    return (float) bits / bytes;
  }

  /** Returns where each phrase starts, and where the last one ends. */
  int[] phraseStarts() {
    int[] starts = new int[phrases() + 1];
    for (int group = 0, phrase = 0; group < groups(); group++) {
      for (int i = 0; i < groupSizes[group]; i++, phrase++) {
        starts[phrase + 1] = starts[phrase] + phraseLengths[group];
      }
    }
    return starts;
  }

  /** Returns the length of {@link Model#phrases}. */
  public int phraseBytes() {
    int bytes = PADDING;
    for (int group = 0; group < groups(); group++) {
      bytes += groupSizes[group] * phraseLengths[group];
    }
    return bytes;
  }

  /** Writes the groups and the lengths of the codewords. */
  public void write(DataOutput out) throws IOException {
    out.writeVInt(groups());
    for (int group = 0; group < groups(); group++) {
      out.writeByte(phraseLengths[group]);
      out.writeVInt(groupSizes[group]);
    }
    writeCode(symbolBits, out);
    writeCode(distanceBits, out);
  }

  /** Undoes {@link #write}, and refuses what no decoder could be built from. */
  public static Codebook read(DataInput in) throws IOException {
    int groups = within(in.readVInt(), MAX_GROUPS, in);
    byte[] phraseLengths = new byte[groups];
    char[] groupSizes = new char[groups];
    for (int group = 0; group < groups; group++) {
      phraseLengths[group] = (byte) within(in.readByte(), MAX_PHRASE, in);
      groupSizes[group] = (char) within(in.readVInt(), MAX_GROUP_SIZE, in);
    }
    Codebook book =
        new Codebook(
            phraseLengths,
            groupSizes,
            readCode(FIRST_GROUP + groups, MAX_SYMBOL_BITS, in),
            readCode(DISTANCES, MAX_DISTANCE_BITS, in));
    within(book.phrases(), MAX_PHRASES, in);
    return book;
  }

  private static void writeCode(byte[] bits, DataOutput out) throws IOException {
    for (int i = 0; i < bits.length; i += 2) {
      out.writeByte((byte) (bits[i] | (i + 1 < bits.length ? bits[i + 1] << 4 : 0)));
    }
  }

  private static byte[] readCode(int symbols, int limit, DataInput in) throws IOException {
    byte[] bits = new byte[symbols];
    int space = 1 << limit;
    for (int i = 0, pair = 0; i < symbols; i++) {
      pair = i % 2 == 0 ? in.readByte() : pair >> 4;
      bits[i] = (byte) within(pair & 15, limit, in);
      space -= 1 << (limit - bits[i]);
    }
    if (space != 0) {
      throw new CorruptIndexException("a model's codewords are no complete prefix code", in);
    }
    return bits;
  }

  private static int within(int value, int most, DataInput in) throws CorruptIndexException {
    if (value < 1 || value > most) {
      throw new CorruptIndexException(
          "a model has " + value + " where 1 to " + most + " is possible", in);
    }
    return value;
  }
}
