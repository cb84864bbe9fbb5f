package org.gapwise.eval.check;

import java.io.IOException;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.StoredFields;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;

/** Reads two encodings of the same stored fields in step, and fails at their first difference. */
public final class StoredDuel {
  private final String challenger;
  private final Progress progress;

  /** A duel that blames {@code challenger} for a difference, and takes a step for each document. */
  public StoredDuel(String challenger, Progress progress) {
    this.challenger = challenger;
    this.progress = progress;
  }

  /** Checks every document of a segment, the deleted ones too. */
  public void check(CodecReader expected, CodecReader actual) throws IOException {
    check(expected.getFieldsReader(), actual.getFieldsReader(), expected.maxDoc());
  }

  /** Checks the names, types, values and order of the fields of the first documents. */
  public void check(StoredFieldsReader expected, StoredFieldsReader actual, int documents)
      throws IOException {
    // Merge instances decompress a block once for all of its documents.
    StoredFields ours = expected.getMergeInstance();
    StoredFields theirs = actual.getMergeInstance();
    for (int doc = 0; doc < documents; doc++) {
      if (!StoredValues.of(ours, doc).equals(StoredValues.of(theirs, doc))) {
        throw new UserError("stored fields differ in " + challenger + " at document " + doc);
      }
      progress.step();
    }
  }
}
