package org.gapwise.hosts.probe;

import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.Code;
import org.gapwise.Gapwise;
import org.gapwise.GapwisePostingsFormat;

/** The ways in which an application chooses its codec. */
final class Choice {
  private Choice() {}

  /** Takes "full", "wrapped", "tuned", "format=NAME" or "codec=NAME". */
  static Codec parse(String choice) {
    String[] parts = choice.split("=", 2);
    return switch (parts[0]) {
      case "full" -> Gapwise.full();
      case "wrapped" -> Gapwise.codec();
      case "tuned" ->
          Gapwise.codec(
              GapwisePostingsFormat.builder()
                  .docs(Code.GAMMA)
                  .freqs(Code.SIMPLE9)
                  .positions(Code.RICE_GLOBAL)
                  .termsPerBlock(5)
                  .build());
      case "format" -> Gapwise.codec(PostingsFormat.forName(parts[1]));
      case "codec" -> Codec.forName(parts[1]);
      default -> throw new IllegalArgumentException(choice);
    };
  }
}
