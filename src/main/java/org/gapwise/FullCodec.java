package org.gapwise;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.gapwise.segment.WrappedCodec;
import org.gapwise.stored.GapwiseStoredFieldsFormat;

/** Writes segments around one codec. {@link GapwiseFullCodec} reads them back. */
final class FullCodec extends FilterCodec {
  private final PostingsFormat postings;
  private final StoredFieldsFormat stored = new GapwiseStoredFieldsFormat();

  FullCodec(Codec wrapped) {
    super(WrappedCodec.WRAPPER, wrapped);
    postings =
        wrapped.postingsFormat() instanceof SwappingPostingsFormat chosen
            ? chosen
            : new SwappingPostingsFormat(wrapped, new GapwisePostingsFormat());
  }

  @Override
  public PostingsFormat postingsFormat() {
    return postings;
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return stored;
  }

  @Override
  public SegmentInfoFormat segmentInfoFormat() {
    return new WrappedCodec(delegate);
  }
}
