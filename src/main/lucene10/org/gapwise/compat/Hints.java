package org.gapwise.compat;

import org.apache.lucene.store.DataAccessHint;
import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;

/** The contexts of {@link Inputs} from Lucene 10.3 on. Earlier releases cannot load this class. */
final class Hints {
  private Hints() {}

  static IOContext forIndex(IOContext context) {
    return context.withHints(FileTypeHint.INDEX);
  }

  static IOContext forPostings(IOContext context) {
    return context.withHints(FileTypeHint.DATA, FileDataHint.POSTINGS);
  }

  static IOContext forDocuments(IOContext context) {
    return context.withHints(FileTypeHint.DATA, DataAccessHint.RANDOM);
  }
}
