package org.gapwise.agent;

import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.Gapwise;

/** The part of the agent that needs Lucene. */
final class DefaultCodec {
  private DefaultCodec() {}

  /**
   * Gives Lucene's default codec one of our formats.
   *
   * @throws IllegalArgumentException if we have no format of that name
   * @throws IllegalStateException if this jar does not support the Lucene in use
   */
  static void set(String format) {
    List<String> ours =
        PostingsFormat.availablePostingsFormats().stream()
            .filter(name -> name.startsWith("Gapwise"))
            .toList();
    if (!ours.contains(format)) {
      throw new IllegalArgumentException(
          "the format \"%s\" is not one of %s".formatted(format, String.join(", ", ours)));
    }
    Codec.setDefault(Gapwise.codec(PostingsFormat.forName(format)));
  }
}
