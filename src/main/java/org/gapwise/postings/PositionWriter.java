package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Fold;
import org.gapwise.codes.Run;
import org.gapwise.postings.Tally.Part;
import org.jspecify.annotations.Nullable;

/**
 * Writes positions, with their offsets and payloads, in chunks. {@link PositionCursor} and {@link
 * TokenCursor} read them.
 */
final class PositionWriter {
  /** The fractional bits of a slope, which is the number of characters to a position. */
  static final int SLOPE_SHIFT = 4;

  private static final long MAX_SLOPE = 1 << 20;

  private final DataOutput out;
  private final Features features;
  private final Tally tally;
  private Coder coder;

  private final int[] gaps;
  private final int[] startGaps;
  private final int[] lengths;
  private final int[] payloadLengths;
  private final BytesRefBuilder payloads = new BytesRefBuilder();
  private int size;

  private final BitWriter positionBits = new BitWriter();
  private final BitWriter tokenBits = new BitWriter();

  PositionWriter(DataOutput out, ListShape shape, Features features, Coder coder, Tally tally) {
    this.out = out;
    this.features = features;
    this.coder = coder;
    this.tally = tally;
    gaps = new int[features.positions() ? shape.chunkPositions() : 0];
    startGaps = new int[features.offsets() ? gaps.length : 0];
    lengths = new int[startGaps.length];
    payloadLengths = new int[features.payloads() ? gaps.length : 0];
  }

  void setCoder(Coder coder) {
    this.coder = coder;
  }

  /** Adds a position, as its distance from the document's previous one or from 0. */
  void add(int gap) throws IOException {
    if (size == gaps.length) {
      flush();
    }
    gaps[size++] = gap;
  }

  /** Gives the last position its offsets; the length is folded around that of the term. */
  void setOffsets(int startGap, int foldedLength) {
    startGaps[size - 1] = startGap;
    lengths[size - 1] = foldedLength;
  }

  /** Gives the last position its payload. */
  void setPayload(@Nullable BytesRef payload) {
    payloadLengths[size - 1] = payload == null ? 0 : payload.length;
    if (payload != null) {
      payloads.append(payload);
    }
  }

  /** Hands the positions that are not yet written to another writer. */
  void moveTo(PositionWriter other) throws IOException {
    for (int i = 0, payloadStart = 0; i < size; i++) {
      other.add(gaps[i]);
      if (features.offsets()) {
        other.setOffsets(startGaps[i], lengths[i]);
      }
      if (features.payloads()) {
        other.setPayload(new BytesRef(payloads.bytes(), payloadStart, payloadLengths[i]));
        payloadStart += payloadLengths[i];
      }
    }
    size = 0;
    payloads.clear();
  }

  /** Writes the positions held, if any, as a chunk. */
  void flush() throws IOException {
    if (size == 0) {
      return;
    }
    Run run = coder.choose(gaps, size);
    run.write(gaps, size, positionBits);
    tally.addRun(Part.POSITIONS, run.code());
    if (features.offsets()) {
      writeOffsets();
      tally.add(Part.OFFSETS, tokenBits.size());
    }
    if (features.payloads()) {
      int before = tokenBits.size();
      Coder.SMALLEST_OR_PALETTE.write(payloadLengths, size, tokenBits);
      tally.add(Part.PAYLOADS, tokenBits.size() - before + (long) payloads.length() * Byte.SIZE);
    }

    out.writeVInt(positionBits.byteSize());
    if (features.offsets() || features.payloads()) {
      out.writeVInt(tokenBits.byteSize());
    }
    if (features.payloads()) {
      out.writeVInt(payloads.length());
    }
    positionBits.writeTo(out);
    tokenBits.writeTo(out);
    out.writeBytes(payloads.bytes(), payloads.length());

    size = 0;
    positionBits.clear();
    tokenBits.clear();
    payloads.clear();
  }

  /** Start offsets rise about as fast as positions do, so only the difference is stored. */
  private void writeOffsets() {
    long characters = 0;
    long positions = 0;
    for (int i = 0; i < size; i++) {
      characters += startGaps[i];
      positions += gaps[i];
    }
    long slope = Math.min(MAX_SLOPE, (characters << SLOPE_SHIFT) / Math.max(1, positions));
    for (int i = 0; i < size; i++) {
      startGaps[i] = Fold.fold(startGaps[i], predictStartGap(gaps[i], slope));
    }
    tokenBits.writeGamma(slope, SLOPE_SHIFT + 3);
    Coder.SMALLEST_OR_PALETTE.write(startGaps, size, tokenBits);
    Coder.SMALLEST_OR_PALETTE.write(lengths, size, tokenBits);
  }

  static long predictStartGap(int positionGap, long slope) {
    return (positionGap * slope + (1 << (SLOPE_SHIFT - 1))) >> SLOPE_SHIFT;
  }
}
