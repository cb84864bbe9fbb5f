package org.gapwise.phrases;

import static org.gapwise.phrases.Codebook.FIRST_GROUP;
import static org.gapwise.phrases.Codebook.MIN_COPY;

import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/** What each token costs under a {@link Codebook}, and how it is written. See {@link Decoder}. */
final class Codewords {
  private static final int WIDTH_BITS = 5;
  private static final int WIDTH_MASK = (1 << WIDTH_BITS) - 1;

  private final Huffman symbols;
  private final Huffman distances;

  /** For each phrase, its group's codeword and its index, above their width. */
  private final int[] phrases;

  Codewords(Codebook book) {
    symbols = book.symbolCode();
    distances = book.distanceCode();
    phrases = new int[book.phrases()];
    for (int group = 0, phrase = 0; group < book.groups(); group++) {
      int codeword = symbols.codeword(FIRST_GROUP + group);
      int width = symbols.length(FIRST_GROUP + group);
      for (int index = 0; index < book.groupSize(group); index++) {
        phrases[phrase++] =
            (codeword | index << width) << WIDTH_BITS | (width + book.indexBits(group));
      }
    }
  }

  int phraseBits(int phrase) {
    return phrases[phrase] & WIDTH_MASK;
  }

  int copyBits(int length, int distance) {
    return bits(symbols, length - MIN_COPY) + bits(distances, distance);
  }

  private static int bits(Huffman code, int value) {
    int bucket = Buckets.of(value);
    return code.length(bucket) + Buckets.lowBits(bucket);
  }

  void write(Tokens tokens, byte[] text, BitWriter out) {
    for (int i = 0; i < tokens.size(); i++) {
      int token = tokens.get(i);
      if (Tokens.isPhrase(token)) {
        out.write(phrases[token] >>> WIDTH_BITS, phrases[token] & WIDTH_MASK);
      } else if (Tokens.isRun(token)) {
        writeRun(text, tokens.get(++i), Tokens.length(token), out);
      } else {
        write(symbols, Tokens.length(token) - MIN_COPY, out);
        write(distances, Tokens.distance(token), out);
      }
    }
  }

  private static void write(Huffman code, int value, BitWriter out) {
    int bucket = Buckets.of(value);
    long low = value - Buckets.base(bucket);
    int width = code.length(bucket);
    out.write(code.codeword(bucket) | low << width, width + Buckets.lowBits(bucket));
  }

  private void writeRun(byte[] text, int from, int length, BitWriter out) {
    symbols.write(Codebook.RUN, out);
    out.write(length, Codebook.RUN_BITS);
    out.align();
    for (int done = 0; done < length; done += 7) {
      int width = Byte.SIZE * Math.min(7, length - done);
      out.write(Words.get(text, from + done) & Words.mask(width), width);
    }
  }
}
