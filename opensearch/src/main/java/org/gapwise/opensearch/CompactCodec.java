package org.gapwise.opensearch;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.gapwise.Gapwise;
import org.gapwise.GapwisePostingsFormat;

/**
 * The smallest postings, with the stored fields of {@code best_compression}. It can keep the stock
 * codec's name because a segment records how its stored fields are compressed.
 */
final class CompactCodec extends FilterCodec {
  private final StoredFieldsFormat storedFields =
      new Lucene90StoredFieldsFormat(Lucene90StoredFieldsFormat.Mode.BEST_COMPRESSION);

  CompactCodec(Codec stock) {
    super(stock.getName(), Gapwise.wrap(stock, new GapwisePostingsFormat.Compact()));
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return storedFields;
  }
}
