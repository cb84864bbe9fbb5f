package org.gapwise.hosts.probe;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.gapwise.Gapwise;

/** An application's SPI codec, which calls us while Lucene is still loading its codecs. */
public final class OwnCodec extends FilterCodec {
  public OwnCodec() throws ReflectiveOperationException {
    super("Own", Gapwise.wrap(stock()));
  }

  private static Codec stock() throws ReflectiveOperationException {
    return Class.forName("org.apache.lucene.codecs.lucene104.Lucene104Codec")
        .asSubclass(Codec.class)
        .getConstructor()
        .newInstance();
  }
}
