package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Fold;
import org.gapwise.codes.Run;
import org.jspecify.annotations.Nullable;

/** The offsets and payloads of the chunk that a {@link PositionCursor} is in. */
final class TokenCursor {
  private final boolean hasOffsets;
  private final boolean wantsOffsets;
  private final boolean wantsPayloads;
  private final BitReader bits = new BitReader();
  private final int[] startGaps;
  private final int[] lengths;

  /** Where each payload starts, with one more added for each payload before it. */
  private final int[] payloadSums;

  private final BytesRef payload = new BytesRef();
  private byte[] payloads = BytesRef.EMPTY_BYTES;
  private long slope;
  private int termLength;
  private int startOffset = -1;
  private int endOffset = -1;

  TokenCursor(ListShape shape, Features features, boolean wantsOffsets, boolean wantsPayloads) {
    this.hasOffsets = features.offsets();
    this.wantsOffsets = wantsOffsets;
    this.wantsPayloads = wantsPayloads;
    startGaps = Kernels.newBuffer(hasOffsets ? shape.chunkPositions() : 0);
    lengths = Kernels.newBuffer(hasOffsets ? shape.chunkPositions() : 0);
    payloadSums = Kernels.newBuffer(wantsPayloads ? shape.chunkPositions() : 0);
  }

  void startTerm(int length) {
    termLength = length;
  }

  void startDocument() {
    startOffset = wantsOffsets ? 0 : -1;
  }

  /** Reads the rest of a chunk of {@code count} positions. */
  void load(IndexInput in, int tokenBytes, int payloadBytes, int count) throws IOException {
    bits.load(in, tokenBytes);
    if (hasOffsets) {
      slope = bits.readGamma(PositionWriter.SLOPE_SHIFT + 3);
      Run.read(bits, startGaps, count);
      Run.read(bits, lengths, count);
    }
    if (wantsPayloads) {
      Run.readSums(bits, 0, payloadSums, count);
      if (payloadSums[count] - count != payloadBytes
          || payloadBytes > in.length() - in.getFilePointer()) {
        throw new CorruptIndexException("payloads cannot take " + payloadBytes + " bytes", in);
      }
      payloads = ArrayUtil.growNoCopy(payloads, payloadBytes);
      in.readBytes(payloads, 0, payloadBytes);
    }
  }

  /** Moves to the chunk's position at {@code index}, the next one of the current document. */
  void moveTo(int index, int positionGap) {
    if (wantsOffsets) {
      long predicted = PositionWriter.predictStartGap(positionGap, slope);
      startOffset += Fold.unfold(startGaps[index], predicted);
      endOffset = startOffset + Fold.unfold(lengths[index], termLength);
    }
    if (wantsPayloads) {
      payload.bytes = payloads;
      payload.offset = payloadSums[index] - index;
      payload.length = payloadSums[index + 1] - payloadSums[index] - 1;
    }
  }

  int startOffset() {
    return startOffset;
  }

  int endOffset() {
    return endOffset;
  }

  @Nullable BytesRef payload() {
    return payload.length == 0 ? null : payload;
  }
}
