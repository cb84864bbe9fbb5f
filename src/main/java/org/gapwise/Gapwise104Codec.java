package org.gapwise;

/**
 * The codec {@code Gapwise104}: {@code Lucene104} with the recommended postings format, for hosts
 * and tests that select a codec by name. Where you can pass a codec, prefer {@link Gapwise#codec},
 * which leaves no codec name of ours in the index.
 */
public final class Gapwise104Codec extends NamedCodec {
  /** Creates the codec. */
  public Gapwise104Codec() {
    super("Gapwise104", "Lucene104");
  }
}
