package org.gapwise.stored;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.gapwise.stored.ModelWriter.Trained;

/** Writes blocks, newly coded or copied, and enters them in the index. */
final class BlockWriter {
  /** A block's header has two bytes, and a third if this bit of those is set. */
  static final int LONG_HEADER = 1 << 15;

  private final IndexOutput out;
  private final BlockIndexWriter index;
  private final ModelWriter models;
  private int copied;

  BlockWriter(IndexOutput out, BlockIndexWriter index, ModelWriter models) {
    this.out = out;
    this.index = index;
    this.models = models;
  }

  void write(BytesRef code, Trained model, int textBytes, int documents, boolean continued)
      throws IOException {
    long start = out.getFilePointer();
    int header = textBytes << 1 | (continued ? 1 : 0);
    if (header < LONG_HEADER) {
      out.writeShort((short) header);
    } else {
      out.writeShort((short) (header | LONG_HEADER));
      out.writeByte((byte) (header >>> 15));
    }
    out.writeBytes(code.bytes, code.offset, code.length);
    enter(start, model, textBytes, documents);
  }

  /** Copies the block of another segment that its index is on. */
  void copy(IndexInput file, BlockIndex block, Trained model, int textBytes) throws IOException {
    long start = out.getFilePointer();
    file.seek(block.start());
    out.copyBytes(file, block.end() - block.start());
    enter(start, model, textBytes, block.documents());
    copied++;
  }

  private void enter(long start, Trained model, int textBytes, int documents) throws IOException {
    int length = (int) (out.getFilePointer() - start);
    index.add(start, length, documents, models.use(model, textBytes, length));
  }

  int copied() {
    return copied;
  }

  boolean hasRoomForModel() {
    return !models.isFull();
  }
}
