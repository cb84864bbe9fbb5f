package org.gapwise.eval.size.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;

/** Keeps evenly spaced terms out of any number, in bounded memory. */
final class SpacedTerms {
  private static final int MOST_KEPT = 1 << 16;
  private static final int FEWEST_SAMPLED = 32;

  private List<BytesRef> kept = new ArrayList<>();
  private long seen;
  private long step = 1;

  void add(BytesRef term) {
    if (seen++ % step == 0) {
      kept.add(BytesRef.deepCopyOf(term));
    }
    if (kept.size() == MOST_KEPT) {
      kept = new ArrayList<>(spaced(MOST_KEPT / 2, 0));
      step *= 2;
    }
  }

  /** About a share of all that were added; {@code phase} in [0, 1) says which. */
  List<BytesRef> sample(double share, double phase) {
    return spaced(
        (int) Math.min(kept.size(), Math.max(FEWEST_SAMPLED, share * (double) seen)), phase);
  }

  private List<BytesRef> spaced(int count, double phase) {
    return IntStream.range(0, count)
        .mapToObj(i -> kept.get((int) ((i + phase) * kept.size() / count)))
        .toList();
  }
}
