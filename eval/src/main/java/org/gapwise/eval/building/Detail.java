package org.gapwise.eval.building;

import org.apache.lucene.index.IndexOptions;

/** What postings record. Each level includes those before it. */
public enum Detail {
  DOCS,
  FREQS,
  POSITIONS,
  OFFSETS;

  IndexOptions indexOptions() {
    return switch (this) {
      case DOCS -> IndexOptions.DOCS;
      case FREQS -> IndexOptions.DOCS_AND_FREQS;
      case POSITIONS -> IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
      case OFFSETS -> IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    };
  }
}
