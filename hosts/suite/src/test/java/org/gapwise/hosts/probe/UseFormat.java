package org.gapwise.hosts.probe;

import java.util.concurrent.Callable;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.GapwisePostingsFormat;

/**
 * Starts to write and to read with each of our formats, as a host that finds them by name does, and
 * prints each refusal. For an unsupported Lucene only: it passes no segment.
 */
public final class UseFormat {
  private UseFormat() {}

  public static void main(String[] args) throws Exception {
    for (String name : PostingsFormat.availablePostingsFormats()) {
      if (name.startsWith("Gapwise")) {
        attempt(() -> PostingsFormat.forName(name).fieldsConsumer(null));
        attempt(() -> PostingsFormat.forName(name).fieldsProducer(null));
      }
    }
    attempt(() -> GapwisePostingsFormat.builder().termsPerBlock(5).build().fieldsConsumer(null));
  }

  private static void attempt(Callable<?> use) throws Exception {
    try {
      use.call();
    } catch (IllegalStateException e) {
      System.out.println("refused " + e.getMessage());
    }
  }
}
