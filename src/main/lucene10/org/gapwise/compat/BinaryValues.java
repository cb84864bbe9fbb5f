package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.StoredFieldDataInput;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.Version;

/** Hands a stored binary value to a visitor as a stream, as Lucene's own format does. */
public final class BinaryValues {
  private static final boolean HAS_STREAM_CLASS = Version.LATEST.minor >= 2;

  private BinaryValues() {}

  /** Shows the visitor the next {@code length} bytes of {@code in}. */
  public static void visit(StoredFieldVisitor visitor, FieldInfo field, DataInput in, int length)
      throws IOException {
    if (HAS_STREAM_CLASS) {
      visitor.binaryField(field, new StoredFieldDataInput(in, length));
    } else {
      byte[] value = new byte[length];
      in.readBytes(value, 0, length);
      visitor.binaryField(field, value);
    }
  }
}
