package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.gapwise.bits.BitReader;

/** Finds what {@link TokenWriter} wrote for the chunks of one {@link Series}. */
final class TokenMap {
  private final IndexInput in;
  private final BitReader map = new BitReader();
  private final BitReader tokens = new BitReader();

  // The last chunk whose entry was read, and where its tokens lie.
  private long chunk;
  private long start;
  private long end;

  TokenMap(IndexInput tokenFile) {
    in = tokenFile;
  }

  IndexInput file() {
    return in;
  }

  /** Loads a series' map from the next {@code length} bytes of the file of positions. */
  void load(IndexInput positions, long length) throws IOException {
    map.load(positions, length);
    chunk = -1;
    end = 0;
  }

  /** Stays at a chunk or moves forward to it, and returns a reader at its tokens. */
  BitReader tokens(long number) throws IOException {
    for (; chunk < number; chunk++) {
      start = end + map.readGamma(chunk < 0 ? ListTableWriter.POINTER_SHIFT : 0);
      end = start + map.readGamma(TokenWriter.LENGTH_SHIFT);
    }
    in.seek(start);
    tokens.load(in, end - start);
    return tokens;
  }

  /** Works back from the tokens, which follow the payloads, over any breaks between them. */
  void locatePayloads(int[] lengths, long[] starts, int count) {
    long pointer = start;
    for (int i = count; i > 0; ) {
      long unbroken = tokens.readGamma();
      long first = unbroken == 0 ? 0 : i - unbroken + 1;
      for (; i > first; i--) {
        pointer -= lengths[i - 1];
        starts[i - 1] = pointer;
      }
      if (unbroken != 0) {
        pointer -= tokens.readGamma(TokenWriter.LENGTH_SHIFT);
      }
    }
  }
}
