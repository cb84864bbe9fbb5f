package org.gapwise;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class GapwiseGammaFormatTest extends BasePostingsFormatTestCase {
  private final Codec codec = TestUtil.alwaysPostingsFormat(PostingsFormat.forName("GapwiseGamma"));

  @Override
  protected Codec getCodec() {
    return codec;
  }
}
