package org.gapwise;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.EnumSet;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.index.BasePostingsFormatTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Lucene's test case, with another mix of codes and another block size for each of its tests. */
public class MixedCodesFormatTest extends BasePostingsFormatTestCase {
  private Codec codec;

  @Override
  protected synchronized Codec getCodec() {
    // The seed is not available yet when fields are initialized.
    if (codec == null) {
      codec = TestUtil.alwaysPostingsFormat(randomMix());
    }
    return codec;
  }

  private static PostingsFormat randomMix() {
    Set<Code> notBitmap = EnumSet.complementOf(EnumSet.of(Code.BITMAP));
    return GapwisePostingsFormat.builder()
        .docs(RandomPicks.randomFrom(random(), Code.values()))
        .freqs(RandomPicks.randomFrom(random(), notBitmap))
        .positions(RandomPicks.randomFrom(random(), notBitmap))
        .termsPerBlock(TestUtil.nextInt(random(), 2, 1 << TestUtil.nextInt(random(), 1, 8)))
        .build();
  }
}
