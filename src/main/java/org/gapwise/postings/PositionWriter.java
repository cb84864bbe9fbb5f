package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Coder;
import org.gapwise.postings.Tally.Part;
import org.jspecify.annotations.Nullable;

/**
 * Writes positions in series of chunks. It holds one chunk, and the lengths of the series' others
 * for the directory that ends it. {@link Series} and {@link PositionCursor} read them.
 */
final class PositionWriter {
  private final DataOutput out;
  private final int chunkPositions;
  private final @Nullable TokenWriter tokens;
  private final TallyWriter tally;
  private final BitWriter bits = new BitWriter();
  private Coder coder;

  private int[] gaps = {};
  private int size;

  private int[] chunkBytes = {};
  private int chunks;
  private long seriesBytes;

  /** Takes the file of tokens too, if the field has any. */
  PositionWriter(
      DataOutput out,
      @Nullable IndexOutput tokenOut,
      ListShape shape,
      Features features,
      Coder coder,
      TallyWriter tally) {
    this.out = out;
    this.coder = coder;
    this.tally = tally;
    chunkPositions = shape.chunkPositions();
    tokens =
        tokenOut != null && features.tokens() ? new TokenWriter(tokenOut, features, tally) : null;
  }

  void setCoder(Coder coder) {
    this.coder = coder;
  }

  /** Adds a position, as its distance from the document's previous one or from 0. */
  void add(int gap) throws IOException {
    if (size == gaps.length) {
      makeRoom();
    }
    gaps[size++] = gap;
  }

  private void makeRoom() throws IOException {
    if (size == chunkPositions) {
      writeChunk();
      return;
    }
    gaps = ArrayUtil.growExact(gaps, Math.min(chunkPositions, Math.max(16, 4 * size)));
    if (tokens != null) {
      tokens.grow(gaps.length);
    }
  }

  /** Gives the last position its offsets; the length is folded around that of the term. */
  void setOffsets(int startGap, int foldedLength) {
    if (tokens != null) {
      tokens.setOffsets(size - 1, startGap, foldedLength);
    }
  }

  /** Gives the last position its payload. */
  void setPayload(@Nullable BytesRef payload) throws IOException {
    if (tokens != null) {
      tokens.setPayload(size - 1, payload);
    }
  }

  /** Hands the positions of a series that has not yet filled a chunk to another writer. */
  void moveTo(PositionWriter other) throws IOException {
    for (int i = 0; i < size; i++) {
      other.add(gaps[i]);
      if (tokens != null && other.tokens != null) {
        other.tokens.copy(other.size - 1, tokens, i);
      }
    }
    size = 0;
  }

  private void writeChunk() throws IOException {
    tally.addRun(Part.POSITIONS, coder.write(gaps, size, bits));
    if (tokens != null) {
      tokens.writeChunk(gaps, size);
    }
    chunkBytes = ArrayUtil.grow(chunkBytes, chunks + 1);
    chunkBytes[chunks++] = bits.byteSize();
    seriesBytes += bits.byteSize();
    bits.writeTo(out);
    bits.clear();
    size = 0;
  }

  /** Ends the series, and returns its length in bytes: 0 if it has no positions. */
  long finishSeries() throws IOException {
    if (size == 0) {
      return 0;
    }
    writeChunk();
    int entries = tokens == null ? chunks - 1 : chunks;
    if (tokens != null) {
      tokens.finishSeries(bits);
    }
    // A reader takes the entries' width from the length of the series, which includes them.
    long parts = seriesBytes + bits.byteSize();
    int width = Words.width(parts);
    while (Words.width(parts + (((long) entries * width + 7) >>> 3)) > width) {
      width++;
    }
    long end = 0;
    for (int i = 0; i < entries; i++) {
      end += chunkBytes[i];
      bits.write(end, width);
    }
    long length = seriesBytes + bits.byteSize();
    bits.writeTo(out);
    bits.clear();
    chunks = 0;
    seriesBytes = 0;
    return length;
  }
}
