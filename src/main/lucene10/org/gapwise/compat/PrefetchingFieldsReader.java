package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.codecs.StoredFieldsReader;

/** A reader of stored fields that can be told which documents will be wanted. */
public abstract class PrefetchingFieldsReader extends StoredFieldsReader {
  /** For subclasses. */
  protected PrefetchingFieldsReader() {}

  @Override
  public abstract void prefetch(int doc) throws IOException;
}
