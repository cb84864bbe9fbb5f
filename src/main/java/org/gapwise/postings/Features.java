package org.gapwise.postings;

import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;

/**
 * What the postings of a field hold besides documents.
 *
 * @param impacts whether blocks have impacts, which they do if frequencies or norms can differ
 */
public record Features(
    boolean freqs, boolean positions, boolean offsets, boolean payloads, boolean impacts) {

  /** Fields share these, since a reader keeps the features of each. */
  private static final Features[] BY_BYTE = new Features[32];

  static {
    for (int i = 0; i < BY_BYTE.length; i++) {
      BY_BYTE[i] =
          new Features((i & 1) != 0, (i & 2) != 0, (i & 4) != 0, (i & 8) != 0, (i & 16) != 0);
    }
  }

  /** Returns the features that a field is indexed with. */
  public static Features of(FieldInfo field) {
    // Not by ordinal: DOCS_AND_CUSTOM_FREQS sorts last, yet has no positions.
    IndexOptions options = field.getIndexOptions();
    boolean offsets = options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    boolean positions = offsets || options == IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
    boolean freqs = options != IndexOptions.DOCS;
    return new Features(
        freqs, positions, offsets, positions && field.hasPayloads(), freqs || field.hasNorms());
  }

  /** Undoes {@link #toByte}. */
  public static Features fromByte(byte bits) {
    return BY_BYTE[bits & (BY_BYTE.length - 1)];
  }

  /** Returns the features as they are stored. */
  public byte toByte() {
    return (byte)
        ((freqs ? 1 : 0)
            | (positions ? 2 : 0)
            | (offsets ? 4 : 0)
            | (payloads ? 8 : 0)
            | (impacts ? 16 : 0));
  }

  /** Returns whether positions come with offsets or payloads. */
  public boolean tokens() {
    return offsets || payloads;
  }

  /** Returns the {@link PostingsEnum} flags that ask for all these features. */
  int flags() {
    return (freqs ? PostingsEnum.FREQS : 0)
        | (positions ? PostingsEnum.POSITIONS : 0)
        | (offsets ? PostingsEnum.OFFSETS : 0)
        | (payloads ? PostingsEnum.PAYLOADS : 0);
  }
}
