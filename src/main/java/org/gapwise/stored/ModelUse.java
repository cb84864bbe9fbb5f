package org.gapwise.stored;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What a merge needs to know of a model, to decide whether to keep it.
 *
 * @param sampleBytes how much text it was trained on
 * @param textBytes how much of the segment's text it codes
 * @param blockBytes what that text takes on disk
 */
record ModelUse(int sampleBytes, long textBytes, long blockBytes) {
  ModelUse plus(int text, int block) {
    return new ModelUse(sampleBytes, textBytes + text, blockBytes + block);
  }

  double bitsPerByte() {
    return (double) Byte.SIZE * blockBytes / textBytes;
  }

  void write(DataOutput out) throws IOException {
    out.writeVInt(sampleBytes);
    out.writeVLong(textBytes);
    out.writeVLong(blockBytes);
  }

  static ModelUse read(DataInput in) throws IOException {
    return new ModelUse(in.readVInt(), in.readVLong(), in.readVLong());
  }
}
