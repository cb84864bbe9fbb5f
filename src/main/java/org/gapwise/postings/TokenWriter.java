package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Coders;
import org.gapwise.codes.Fold;
import org.gapwise.postings.Tally.Part;
import org.jspecify.annotations.Nullable;

/**
 * Writes the offsets and payloads of a {@link PositionWriter}'s chunks, in a file that phrases
 * never touch. A payload goes to the file as it comes, so none is held however large it is. {@link
 * TokenMap} and {@link TokenCursor} read them.
 */
final class TokenWriter {
  /** The fractional bits of a slope, which is the number of characters to a position. */
  static final int SLOPE_SHIFT = 4;

  /** The low bits of the gamma code of a length in bytes. */
  static final int LENGTH_SHIFT = 7;

  private static final long MAX_SLOPE = 1 << 20;

  private final IndexOutput out;
  private final Features features;
  private final TallyWriter tally;
  private final Coder coder = Coders.SMALLEST_OR_PALETTE.forOneThread();
  private final BitWriter bits = new BitWriter();

  // For each position of the chunk.
  private int[] startGaps = {};
  private int[] lengths = {};
  private int[] payloadLengths = {};
  private long[] payloadStarts = {};

  /** Where the tokens of the series' chunks lie, and where the last of them end. */
  private final BitWriter map = new BitWriter();

  private long mappedEnd;

  TokenWriter(IndexOutput out, Features features, TallyWriter tally) {
    this.out = out;
    this.features = features;
    this.tally = tally;
  }

  /** Makes room for this many positions. */
  void grow(int size) {
    if (features.offsets()) {
      startGaps = ArrayUtil.growExact(startGaps, size);
      lengths = ArrayUtil.growExact(lengths, size);
    }
    if (features.payloads()) {
      payloadLengths = ArrayUtil.growExact(payloadLengths, size);
      payloadStarts = ArrayUtil.growExact(payloadStarts, size);
    }
  }

  void setOffsets(int index, int startGap, int foldedLength) {
    startGaps[index] = startGap;
    lengths[index] = foldedLength;
  }

  void setPayload(int index, @Nullable BytesRef payload) throws IOException {
    payloadStarts[index] = out.getFilePointer();
    payloadLengths[index] = payload == null ? 0 : payload.length;
    if (payload != null) {
      out.writeBytes(payload.bytes, payload.offset, payload.length);
      tally.add(Part.PAYLOADS, (long) payload.length * Byte.SIZE);
    }
  }

  /** Gives a position the tokens that another writer holds for one of its own. */
  void copy(int index, TokenWriter other, int otherIndex) {
    if (features.offsets()) {
      setOffsets(index, other.startGaps[otherIndex], other.lengths[otherIndex]);
    }
    if (features.payloads()) {
      payloadLengths[index] = other.payloadLengths[otherIndex];
      payloadStarts[index] = other.payloadStarts[otherIndex];
    }
  }

  /** Writes the tokens of a chunk that has these gaps between its positions. */
  void writeChunk(int[] gaps, int count) throws IOException {
    long start = out.getFilePointer();
    if (features.offsets()) {
      writeOffsets(gaps, count);
    }
    int offsetBits = bits.size();
    if (features.payloads()) {
      coder.write(payloadLengths, count, bits);
      writeBreaks(count, start);
    }
    bits.align();
    tally.add(Part.OFFSETS, offsetBits);
    tally.add(features.payloads() ? Part.PAYLOADS : Part.OFFSETS, bits.size() - offsetBits);
    bits.writeTo(out);

    map.writeGamma(start - mappedEnd, map.size() == 0 ? ListTableWriter.POINTER_SHIFT : 0);
    map.writeGamma(bits.byteSize(), LENGTH_SHIFT);
    mappedEnd = out.getFilePointer();
    bits.clear();
  }

  /** Start offsets rise about as fast as positions do, so only the difference is stored. */
  private void writeOffsets(int[] gaps, int count) {
    long characters = 0;
    long positions = 0;
    for (int i = 0; i < count; i++) {
      characters += startGaps[i];
      positions += gaps[i];
    }
    long slope = Math.min(MAX_SLOPE, (characters << SLOPE_SHIFT) / Math.max(1, positions));
    for (int i = 0; i < count; i++) {
      startGaps[i] = Fold.fold(startGaps[i], predictStartGap(gaps[i], slope));
    }
    bits.writeGamma(slope, SLOPE_SHIFT + 3);
    coder.write(startGaps, count, bits);
    coder.write(lengths, count, bits);
  }

  static long predictStartGap(int positionGap, long slope) {
    return (positionGap * slope + (1 << (SLOPE_SHIFT - 1))) >> SLOPE_SHIFT;
  }

  /** Other lists' bytes come between the payloads of short lists. Notes where, from the last on. */
  private void writeBreaks(int count, long tokensStart) {
    long next = tokensStart;
    int unbroken = 0;
    for (int i = count - 1; i >= 0; i--, unbroken++) {
      long between = next - payloadStarts[i] - payloadLengths[i];
      if (between > 0) {
        bits.writeGamma(unbroken + 1);
        bits.writeGamma(between, LENGTH_SHIFT);
        unbroken = 0;
      }
      next = payloadStarts[i];
    }
    bits.writeGamma(0);
  }

  /** Ends a series: moves its map to {@code to}, padded to whole bytes. */
  void finishSeries(BitWriter to) {
    to.append(map);
    to.align();
    map.clear();
    mappedEnd = 0;
  }
}
