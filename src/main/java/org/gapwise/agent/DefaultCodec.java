package org.gapwise.agent;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.Gapwise;
import org.gapwise.release.PluginProperties;

/** The part of the agent that needs Lucene. */
final class DefaultCodec {
  private DefaultCodec() {}

  /**
   * Gives Lucene's default codec one of our formats.
   *
   * @throws IllegalStateException if this jar does not support the Lucene in use
   */
  static void set(String format) {
    Codec.setDefault(
        format.equals(PluginProperties.FULL)
            ? Gapwise.full()
            : Gapwise.codec(PostingsFormat.forName(format)));
  }
}
