package org.gapwise.eval.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;

/** The stored values of one document, in their order and with their types, fit for comparing. */
final class StoredValues extends StoredFieldVisitor {
  private final List<Value> values = new ArrayList<>();

  /** Floating-point numbers are held as their bits, so that not even a NaN may change. */
  record Value(String field, String type, Object value) {}

  private StoredValues() {}

  static List<Value> of(StoredFields reader, int doc) throws IOException {
    StoredValues visitor = new StoredValues();
    reader.document(doc, visitor);
    return visitor.values;
  }

  @Override
  public Status needsField(FieldInfo field) {
    return Status.YES;
  }

  @Override
  public void binaryField(FieldInfo field, byte[] value) {
    values.add(new Value(field.name, "binary", new BytesRef(value)));
  }

  @Override
  public void stringField(FieldInfo field, String value) {
    values.add(new Value(field.name, "string", value));
  }

  @Override
  public void intField(FieldInfo field, int value) {
    values.add(new Value(field.name, "int", value));
  }

  @Override
  public void longField(FieldInfo field, long value) {
    values.add(new Value(field.name, "long", value));
  }

  @Override
  public void floatField(FieldInfo field, float value) {
    values.add(new Value(field.name, "float", Float.floatToRawIntBits(value)));
  }

  @Override
  public void doubleField(FieldInfo field, double value) {
    values.add(new Value(field.name, "double", Double.doubleToRawLongBits(value)));
  }
}
