package org.gapwise.stored;

import java.io.IOException;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.util.BytesRef;

/** Passes the fields that any format's reader shows it to a {@link FieldEncoder}. */
final class EncodingVisitor extends StoredFieldVisitor {
  private final FieldEncoder out;
  private final ToIntFunction<FieldInfo> numbers;

  EncodingVisitor(FieldEncoder out, ToIntFunction<FieldInfo> numbers) {
    this.out = out;
    this.numbers = numbers;
  }

  @Override
  public Status needsField(FieldInfo field) {
    return Status.YES;
  }

  @Override
  public void stringField(FieldInfo field, String value) throws IOException {
    out.addString(numbers.applyAsInt(field), Objects.requireNonNull(value, field.name));
  }

  @Override
  public void binaryField(FieldInfo field, byte[] value) throws IOException {
    out.addBytes(numbers.applyAsInt(field), new BytesRef(value));
  }

  @Override
  public void intField(FieldInfo field, int value) throws IOException {
    out.addInt(numbers.applyAsInt(field), value);
  }

  @Override
  public void longField(FieldInfo field, long value) throws IOException {
    out.addLong(numbers.applyAsInt(field), value);
  }

  @Override
  public void floatField(FieldInfo field, float value) throws IOException {
    out.addFloat(numbers.applyAsInt(field), value);
  }

  @Override
  public void doubleField(FieldInfo field, double value) throws IOException {
    out.addDouble(numbers.applyAsInt(field), value);
  }
}
