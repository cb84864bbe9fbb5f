package org.gapwise.stored;

import java.io.EOFException;
import java.io.IOException;
import org.apache.lucene.store.DataInput;

/** One binary value, of which a visitor may read as much as it likes, but nothing beyond. */
final class ValueInput extends DataInput {
  private final DataInput in;
  private long left;

  ValueInput(DataInput in, int length) {
    this.in = in;
    left = length;
  }

  @Override
  public byte readByte() throws IOException {
    take(1);
    return in.readByte();
  }

  @Override
  public void readBytes(byte[] bytes, int offset, int length) throws IOException {
    take(length);
    in.readBytes(bytes, offset, length);
  }

  @Override
  public void skipBytes(long count) throws IOException {
    take(count);
    in.skipBytes(count);
  }

  void skipRest() throws IOException {
    skipBytes(left);
  }

  private void take(long count) throws EOFException {
    if (count < 0 || count > left) {
      throw new EOFException("cannot take " + count + " bytes of a value with " + left + " left");
    }
    left -= count;
  }
}
