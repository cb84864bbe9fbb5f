package org.gapwise.postings;

import java.io.EOFException;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Damage;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;
import org.jspecify.annotations.Nullable;

/**
 * Moves through the positions of one block, or of some short lists. A phrase often wants those of
 * one document in many, and then only these are decoded; otherwise a whole chunk is.
 */
final class PositionCursor {
  /** What it costs to find part of a chunk, in positions that could be decoded instead. */
  private static final int PART_COST = Kernels.BEST.pickCost();

  private static final int[] NOTHING = {};

  private final Chunks chunks;
  private final int chunkPositions;
  private final @Nullable TokenCursor tokens;

  // The series, and how many of its positions go up to the end of the current document.
  private long start = -1;
  private long total;
  private long documentEnd;

  /** What the documents since the last decoding would have cost, each decoded alone. */
  private long demand;

  /** How much that way of decoding has saved of late; it is taken while this is positive. */
  private long saving = 1;

  // The decoded gaps, and how many positions of the series precede them.
  private int[] gaps = NOTHING;
  private long first;
  private int size;

  private int index;
  private int position;

  PositionCursor(Chunks chunks, ListShape shape, @Nullable TokenCursor tokens) {
    this.chunks = chunks;
    this.tokens = tokens;
    chunkPositions = shape.chunkPositions();
  }

  /** Moves to the series between two pointers, to read it from the position {@code from} on. */
  void startSeries(long seriesStart, long end, long positions, long from) throws IOException {
    // A merge reads the short lists that share a series one after another.
    if (seriesStart == start && from >= documentEnd) {
      return;
    }
    start = -1;
    try {
      chunks.start(seriesStart, end, (positions - 1) / chunkPositions + 1);
    } catch (RuntimeException | EOFException e) {
      throw Damage.in(chunks.positionFile(), e);
    }
    start = seriesStart;
    total = positions;
    documentEnd = 0;
    first = 0;
    size = 0;
  }

  /** Moves forward to a document whose positions have {@code before} others before them. */
  void startDocument(long before, int freq) throws IOException {
    documentEnd = before + freq;
    if (before - first >= size) {
      decode(before);
    }
    demand += PART_COST + (long) freq;
    index = (int) (before - first);
    position = 0;
    if (tokens != null) {
      tokens.startDocument();
    }
  }

  int next() throws IOException {
    if (index == size) {
      decode(first + size);
      index = 0;
    }
    if (tokens != null) {
      tokens.moveTo(index, gaps[index]);
    }
    position += gaps[index++];
    return position;
  }

  /** Decodes the position that has {@code before} others before it, and some around it. */
  private void decode(long before) throws IOException {
    if (before >= Math.min(total, documentEnd)) {
      throw new CorruptIndexException(
          "read past the last of a document's positions", chunks.positionFile());
    }
    long chunk = before / chunkPositions;
    long chunkFirst = chunk * chunkPositions;
    int count = (int) Math.min(chunkPositions, total - chunkFirst);
    int from = (int) (before - chunkFirst);
    int wanted = (int) Math.min(documentEnd - before, count - from);
    saving += Math.min(before - first, chunkPositions) - Math.min(demand, 2L * chunkPositions);
    saving -= saving / 4;
    demand = 0;
    boolean inPart = saving > 0 && PART_COST + wanted < count && tokens == null;
    gaps = Kernels.fit(gaps, count);
    try {
      BitReader in = chunks.gaps(chunk);
      if (inPart && Run.readPart(in, count, from, gaps, wanted)) {
        first = before;
        size = wanted;
        return;
      }
      Run.read(in, gaps, count);
    } catch (RuntimeException | EOFException e) {
      throw Damage.in(chunks.positionFile(), e);
    }
    first = chunkFirst;
    size = count;
    if (tokens != null) {
      tokens.load(count);
    }
  }
}
