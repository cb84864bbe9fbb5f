package org.gapwise.eval.bench.zstd;

import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene90.compressing.Lucene90CompressingStoredFieldsFormat;

/** Lucene's default, with its stored fields in zstd at level 3 and in blocks of 240 KB. */
public final class ZstdCodec extends FilterCodec {
  private static final String NAME = "GapwiseBenchZstd";
  private static final int LEVEL = 3;
  private static final int BLOCK_BYTES = 240 * 1024;
  private static final int BLOCK_DOCUMENTS = 2048;
  private static final int INDEX_SHIFT = 10;

  private final StoredFieldsFormat storedFields =
      new Lucene90CompressingStoredFieldsFormat(
          NAME, new ZstdMode(LEVEL), BLOCK_BYTES, BLOCK_DOCUMENTS, INDEX_SHIFT);

  /** Public for Lucene's service loader. */
  public ZstdCodec() {
    super(NAME, new Lucene104Codec());
  }

  @Override
  public StoredFieldsFormat storedFieldsFormat() {
    return storedFields;
  }
}
