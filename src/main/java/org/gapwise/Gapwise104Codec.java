package org.gapwise;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FieldInfosFormat;
import org.apache.lucene.codecs.KnnVectorsFormat;
import org.apache.lucene.codecs.LiveDocsFormat;
import org.apache.lucene.codecs.NormsFormat;
import org.apache.lucene.codecs.PointsFormat;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.SegmentInfoFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.TermVectorsFormat;
import org.jspecify.annotations.Nullable;

/**
 * The codec {@code Gapwise104}: {@code Lucene104} with the recommended postings format, for hosts
 * and tests that select a codec by name. Where you can pass a codec, prefer {@link Gapwise#codec},
 * which leaves no codec name of ours in the index.
 */
public final class Gapwise104Codec extends Codec {
  /**
   * Found on first use, since no codec can be looked up while Lucene is still loading this one, and
   * by name, so that it is still found once it has moved to lucene-backward-codecs.
   */
  private volatile @Nullable Codec delegate;

  /** Creates the codec. */
  public Gapwise104Codec() {
    super("Gapwise104");
  }

  private Codec delegate() {
    Codec codec = delegate;
    if (codec == null) {
      Descriptor.checkLucene();
      codec = Gapwise.wrap(Codec.forName("Lucene104"));
      delegate = codec;
    }
    return codec;
  }

  @Override
  public PostingsFormat postingsFormat() {
    return delegate().postingsFormat();
  }

  @Override
  public DocValuesFormat docValuesFormat() {
    return delegate().docValuesFormat();
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return delegate().storedFieldsFormat();
  }

  @Override
  public TermVectorsFormat termVectorsFormat() {
    return delegate().termVectorsFormat();
  }

  @Override
  public FieldInfosFormat fieldInfosFormat() {
    return delegate().fieldInfosFormat();
  }

  @Override
  public SegmentInfoFormat segmentInfoFormat() {
    return delegate().segmentInfoFormat();
  }

  @Override
  public NormsFormat normsFormat() {
    return delegate().normsFormat();
  }

  @Override
  public LiveDocsFormat liveDocsFormat() {
    return delegate().liveDocsFormat();
  }

  @Override
  public CompoundFormat compoundFormat() {
    return delegate().compoundFormat();
  }

  @Override
  public PointsFormat pointsFormat() {
    return delegate().pointsFormat();
  }

  @Override
  public KnnVectorsFormat knnVectorsFormat() {
    return delegate().knnVectorsFormat();
  }
}
