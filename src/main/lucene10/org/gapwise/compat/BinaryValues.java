package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.StoredFieldDataInput;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.store.DataInput;

/** Hands a stored binary value to a visitor as a stream, as Lucene's own format does. */
public final class BinaryValues {
  private BinaryValues() {}

  /** Shows the visitor the next {@code length} bytes of {@code in}. */
  public static void visit(StoredFieldVisitor visitor, FieldInfo field, DataInput in, int length)
      throws IOException {
    if (LuceneLine.HAS_VALUE_STREAMS) {
      visitStream(visitor, field, in, length);
    } else {
      OlderReleases.binaryField(visitor, field, in, length);
    }
  }

  private static void visitStream(
      StoredFieldVisitor visitor, FieldInfo field, DataInput in, int length) throws IOException {
    visitor.binaryField(field, new StoredFieldDataInput(in, length));
  }
}
