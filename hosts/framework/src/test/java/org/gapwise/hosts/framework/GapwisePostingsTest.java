package org.gapwise.hosts.framework;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** This release's postings test case, whole. */
public class GapwisePostingsTest extends BasePostingsFormatTestCase {
  @Override
  protected Codec getCodec() {
    return TestUtil.alwaysPostingsFormat(PostingsFormat.forName("Gapwise"));
  }
}
