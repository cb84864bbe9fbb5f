package org.gapwise.stored;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.tests.index.BaseStoredFieldsFormatTestCase;

/** Lucene's tests of stored fields, on the codec that SPI gives. */
public class FullFormatTest extends BaseStoredFieldsFormatTestCase {
  @Override
  protected Codec getCodec() {
    return Codec.forName("GapwiseFull");
  }
}
