package org.gapwise.stored;

import java.io.IOException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;

/** Turns the fields of documents into bytes, which {@link FieldDecoder} reads. */
final class FieldEncoder extends DataOutput {
  /** A longer value gets a length, which then costs little and lets a reader skip it. */
  private static final int MAX_ENDED = 4096;

  /** Whole numbers below this take fewer bytes than a float. */
  private static final int MAX_WHOLE = 1 << 20;

  private final PartSink sink;
  private final int partSize;
  private byte[] part = new byte[64];
  private int length;
  private boolean firstPart = true;
  private boolean firstField = true;
  private int lastNumber;

  FieldEncoder(PartSink sink, int partSize) {
    this.sink = sink;
    this.partSize = partSize;
  }

  void addString(int number, String value) throws IOException {
    if (value.length() <= MAX_ENDED) {
      start(number, Kind.ENDED_STRING);
      writeChars(value, 0, value.length());
      writeByte(Kind.TERMINATOR);
      return;
    }
    start(number, Kind.SIZED_STRING);
    writeVInt(UnicodeUtil.calcUTF16toUTF8Length(value, 0, value.length()));
    for (int from = 0, count; from < value.length(); from += count) {
      cutIfFull();
      count = Math.min(MAX_ENDED, value.length() - from);
      if (from + count < value.length()
          && Character.isHighSurrogate(value.charAt(from + count - 1))) {
        count--;
      }
      writeChars(value, from, count);
    }
  }

  void addBytes(int number, BytesRef value) throws IOException {
    if (value.length <= MAX_ENDED && !hasTerminator(value)) {
      start(number, Kind.ENDED_BYTES);
      writeBytes(value.bytes, value.offset, value.length);
      writeByte(Kind.TERMINATOR);
      return;
    }
    start(number, Kind.SIZED_BYTES);
    writeVInt(value.length);
    for (int done = 0, count; done < value.length; done += count) {
      cutIfFull();
      count = Math.min(partSize - length, value.length - done);
      writeBytes(value.bytes, value.offset + done, count);
    }
  }

  void addInt(int number, int value) throws IOException {
    start(number, Kind.INT);
    writeZInt(value);
  }

  void addLong(int number, long value) throws IOException {
    Kind kind = Kind.LONG;
    if (value % Kind.SECONDS.unit == 0) {
      kind = value % Kind.HOURS.unit == 0 ? Kind.HOURS : Kind.SECONDS;
      kind = value % Kind.DAYS.unit == 0 ? Kind.DAYS : kind;
    }
    start(number, kind);
    writeZLong(value / kind.unit);
  }

  void addFloat(int number, float value) throws IOException {
    if (isWhole(value)) {
      start(number, Kind.WHOLE_FLOAT);
      writeZInt((int) value);
    } else {
      start(number, Kind.FLOAT);
      writeInt(Float.floatToIntBits(value));
    }
  }

  void addDouble(int number, double value) throws IOException {
    if (isWhole(value)) {
      start(number, Kind.WHOLE_DOUBLE);
      writeZInt((int) value);
    } else if ((float) value == value) {
      start(number, Kind.NARROW_DOUBLE);
      writeInt(Float.floatToIntBits((float) value));
    } else {
      start(number, Kind.DOUBLE);
      writeLong(Double.doubleToLongBits(value));
    }
  }

  void endDocument() throws IOException {
    if (firstField) {
      start(0, Kind.NOTHING);
    }
    emit(true);
    firstField = true;
    lastNumber = 0;
  }

  /** Comparing this way tells zero from negative zero. */
  private static boolean isWhole(double value) {
    return Math.abs(value) < MAX_WHOLE && Double.compare((int) value, value) == 0;
  }

  private static boolean hasTerminator(BytesRef value) {
    int end = value.offset + value.length;
    return FieldDecoder.findTerminator(value.bytes, value.offset, end) < end;
  }

  private void start(int number, Kind kind) throws IOException {
    cutIfFull();
    int step = number - lastNumber;
    boolean near = step >= 0 && step < Kind.NUMBER_FOLLOWS;
    writeByte(
        (byte)
            (kind.code << Kind.SHIFT
                | (firstField ? Kind.STARTS_DOCUMENT : 0)
                | (near ? step : Kind.NUMBER_FOLLOWS)));
    if (!near) {
      writeVInt(number);
    }
    firstField = false;
    lastNumber = number;
  }

  /** Only called where more is to come, and never within an ended value. */
  private void cutIfFull() throws IOException {
    if (length >= partSize) {
      emit(false);
    }
  }

  private void emit(boolean last) throws IOException {
    sink.add(part, 0, length, firstPart, last);
    firstPart = last;
    length = 0;
  }

  private void writeChars(String value, int from, int count) {
    part = ArrayUtil.grow(part, length + UnicodeUtil.maxUTF8Length(count));
    length = UnicodeUtil.UTF16toUTF8(value, from, count, part, length);
  }

  @Override
  public void writeByte(byte value) {
    part = ArrayUtil.grow(part, length + 1);
    part[length++] = value;
  }

  @Override
  public void writeBytes(byte[] bytes, int offset, int count) {
    part = ArrayUtil.grow(part, length + count);
    System.arraycopy(bytes, offset, part, length, count);
    length += count;
  }

  long ramBytesUsed() {
    return part.length;
  }
}
