package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;
import org.jspecify.annotations.Nullable;

/** Moves through the chunks that hold the positions of one block, or of some short lists. */
final class PositionCursor {
  private final IndexInput in;
  private final int chunkPositions;
  private final boolean hasTokens;
  private final boolean hasPayloads;
  private final @Nullable TokenCursor tokens;
  private final BitReader chunk = new BitReader();
  private final int[] gaps;

  private long total;
  private long nextChunk;

  /** The number of positions before the current chunk. */
  private long first;

  private int size;
  private int index;
  private int position;

  PositionCursor(IndexInput in, ListShape shape, Features features, @Nullable TokenCursor tokens) {
    this.in = in;
    this.tokens = tokens;
    chunkPositions = shape.chunkPositions();
    hasTokens = features.offsets() || features.payloads();
    hasPayloads = features.payloads();
    gaps = Kernels.newBuffer(chunkPositions);
  }

  /** Moves before {@code total} positions whose chunks begin at {@code start}. */
  void startChunks(long start, long total) {
    this.total = total;
    nextChunk = start;
    first = 0;
    size = 0;
  }

  /** Moves forward to a document whose positions have {@code before} others before them. */
  void startDocument(long before) throws IOException {
    if (before - first >= size) {
      loadChunk(before);
    }
    index = (int) (before - first);
    position = 0;
    if (tokens != null) {
      tokens.startDocument();
    }
  }

  int next() throws IOException {
    if (index == size) {
      loadChunk(first + size);
      index = 0;
    }
    if (tokens != null) {
      tokens.moveTo(index, gaps[index]);
    }
    position += gaps[index++];
    return position;
  }

  /** Loads the chunk that holds the position which has {@code before} others before it. */
  private void loadChunk(long before) throws IOException {
    if (before >= total) {
      throw new CorruptIndexException("read past the last of " + total + " positions", in);
    }
    first += size;
    while (true) {
      in.seek(nextChunk);
      int positionBytes = in.readVInt();
      int tokenBytes = hasTokens ? in.readVInt() : 0;
      int payloadBytes = hasPayloads ? in.readVInt() : 0;
      if ((positionBytes | tokenBytes | payloadBytes) < 0) {
        throw new CorruptIndexException("a chunk has a negative length", in);
      }
      nextChunk = in.getFilePointer() + positionBytes + tokenBytes + payloadBytes;
      if (before - first < chunkPositions) {
        size = (int) Math.min(chunkPositions, total - first);
        chunk.load(in, positionBytes);
        Run.read(chunk, gaps, size);
        if (tokens != null) {
          tokens.load(in, tokenBytes, payloadBytes, size);
        }
        return;
      }
      first += chunkPositions;
    }
  }
}
