package org.gapwise;

/**
 * The codec {@code Gapwise912}: {@code Lucene912} with the recommended postings format, for hosts
 * and tests on Lucene 9.12 that select a codec by name. On Lucene 10 it only reads, and needs
 * lucene-backward-codecs. Where you can pass a codec, prefer {@link Gapwise#codec}.
 */
public final class Gapwise912Codec extends NamedCodec {
  /** Creates the codec. */
  public Gapwise912Codec() {
    super("Gapwise912", "Lucene912");
  }
}
