package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;

/** What a dictionary block knows of its terms' lists. Terms are best asked for in rising order. */
public interface ListTable {
  /** Loads the table of {@code terms} terms from the next {@code length} bytes. */
  void load(IndexInput in, int length, int terms) throws IOException;

  /** Returns the number of documents of the block's term at {@code index}. */
  int docFreq(int index);

  /** Returns the total frequency of the block's term at {@code index}. */
  long totalTermFreq(int index);

  /** Describes the list of the block's term at {@code index}. */
  void describe(int index, ListState list);
}
