package org.gapwise.terms;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.compress.LZ4;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;

/**
 * The front-coded terms of a dictionary block.
 *
 * <p>A term is the length of the prefix that it shares with the term before it, a step by which its
 * next byte exceeds that term's, and the rest of its bytes in Huffman codes. A step of 0 means that
 * the rest follows the prefix directly. Prefixes, steps and the rests' lengths are columns that
 * decode in bulk. The lengths count bits, so a search can pass over a rest without decoding it.
 *
 * <p>Rests that repeat one another are packed with LZ4 instead, and their lengths count bytes.
 */
final class TermBlock {
  /** Begins a block whose rests are packed. No text has this length. */
  static final int PACKED = 0;

  private final TermDecoder decoder;
  private final BitReader bits = new BitReader();

  /** For each entry, its prefix above the byte of its step. */
  private final int[] heads;

  private final int[] restSums;
  private int size;
  private int restsStart;

  /** What each rest's length exceeds its step in {@link #restSums} by. */
  private int restExcess;

  private boolean packed;
  private byte[] unpacked = BytesRef.EMPTY_BYTES;

  // The bits still to decode of the rest that was begun.
  private int restNext;
  private int restEnd;

  TermBlock(TermDecoder decoder, int termsPerBlock) {
    this.decoder = decoder;
    heads = Kernels.newBuffer(termsPerBlock);
    restSums = Kernels.newBuffer(termsPerBlock);
  }

  /** Loads a block of {@code terms} terms, and returns the length of the table that follows. */
  int load(IndexInput in, int terms) throws IOException {
    int length = in.readVInt();
    packed = length == PACKED;
    length = packed ? in.readVInt() : length;
    int tableBytes = in.readVInt();
    bits.load(in, length);
    size = terms;
    readHeads();
    restExcess = (int) bits.readGamma() - 1;
    Run.readSums(bits, 0, restSums, size);
    restsStart = packed ? 0 : bits.position();
    if (packed) {
      unpack(in);
    }
    return tableBytes;
  }

  private void readHeads() {
    int leastPrefix = (int) bits.readGamma();
    Run.read(bits, heads, size);
    // Every look-up allocates these buffers, so the steps borrow one.
    int[] steps = restSums;
    Run.read(bits, steps, size);
    for (int i = 0; i < size; i++) {
      heads[i] = (heads[i] + leastPrefix) << Byte.SIZE | steps[i];
    }
    // A sentinel, which ends any search for a prefix.
    heads[size] = Integer.MIN_VALUE;
  }

  private void unpack(IndexInput in) throws IOException {
    int length = restStart(size);
    // LZ4 spends a byte on every 255 that it copies.
    long most = Math.min((long) size * IndexWriter.MAX_TERM_LENGTH, 255 * in.length());
    if (length < 0 || length > most) {
      throw new CorruptIndexException("a block cannot have " + length + " bytes of terms", in);
    }
    unpacked = ArrayUtil.growNoCopy(unpacked, length);
    LZ4.decompress(in, length, unpacked, 0);
  }

  boolean isPacked() {
    return packed;
  }

  int size() {
    return size;
  }

  int prefix(int entry) {
    return heads[entry] >> Byte.SIZE;
  }

  int step(int entry) {
    return heads[entry] & 0xFF;
  }

  /** Returns the first entry from {@code from} on with a prefix of at most this, or the size. */
  int nextWithin(int from, int maxPrefix) {
    int entry = from;
    while (heads[entry] > (maxPrefix << Byte.SIZE | 0xFF)) {
      entry++;
    }
    return entry;
  }

  /** Returns the index in an entry's term at which its rest begins. */
  int restIndex(int entry) {
    // Any step but 0 carries into the prefix.
    return (heads[entry] + 0xFF) >> Byte.SIZE;
  }

  /** Returns the bit at which an entry's rest starts, which is where the previous one ends. */
  int restStart(int entry) {
    return restsStart + restSums[entry] + entry * restExcess;
  }

  long bits(int start, int width) {
    return bits.get(start, width);
  }

  /** Adds an entry's step to the previous term, and returns the byte that this gives. */
  int applyStep(int entry, BytesRef term) {
    int index = prefix(entry);
    term.bytes[index] = (byte) (term.bytes[index] + heads[entry]);
    return term.bytes[index] & 0xFF;
  }

  /** Completes a term that holds an entry's prefix and stepped byte. */
  void readRest(int entry, BytesRef term) {
    term.length = restIndex(entry);
    int end = restStart(entry + 1);
    if (packed) {
      copy(restStart(entry), end, term);
    } else {
      decoder.read(bits.bytes(), restStart(entry), end, end, term);
    }
  }

  /** Appends unpacked bytes to a term, which keeps room for one more. Returns their end. */
  private int copy(int start, int end, BytesRef term) {
    Objects.checkFromToIndex(start, end, unpacked.length);
    term.bytes = Buffers.fit(term.bytes, term.length + end - start + 1);
    System.arraycopy(unpacked, start, term.bytes, term.length, end - start);
    term.length += end - start;
    return end;
  }

  /** Does the same for as long as a path takes the bytes. Returns whether it took them all. */
  boolean followRest(int entry, BytesRef term, AutomatonPath path) {
    if (packed) {
      readRest(entry, term);
      path.follow(term);
      return path.rejected() == AutomatonPath.NONE;
    }
    term.length = restIndex(entry);
    return decoder.follow(bits.bytes(), restStart(entry), restStart(entry + 1), term, path);
  }

  /** Reads only a few bytes of a rest, which mostly tell whether the term is wanted. */
  void beginRest(int entry, BytesRef term) {
    term.length = restIndex(entry);
    int start = restStart(entry);
    restEnd = restStart(entry + 1);
    restNext =
        packed
            ? copy(start, restEnd, term)
            : decoder.read(bits.bytes(), start, start, restEnd, term);
  }

  /** Completes the term that was begun. Returns whether that added to it. */
  boolean finishRest(BytesRef term) {
    if (restNext >= restEnd) {
      return false;
    }
    restNext = decoder.read(bits.bytes(), restNext, restEnd, restEnd, term);
    return true;
  }
}
