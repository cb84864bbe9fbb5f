package org.gapwise.eval.study.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** An even sample of a dictionary's terms in random order, to time look-ups and check them. */
final class Probes {
  private static final int SAMPLE = 10_000;

  /** Timing ends after so many rounds without a clear gain, by when the JIT has done its work. */
  private static final int STEADY_ROUNDS = 25;

  private static final double CLEAR_GAIN = 0.95;

  /** A dictionary under test. */
  interface Lookup {
    /** Returns a term's document frequency, or 0 if it is absent. */
    int docFreq(BytesRef term) throws IOException;
  }

  private record Probe(BytesRef term, int docFreq) {}

  private final List<Probe> probes = new ArrayList<>();

  Probes(Terms terms) throws IOException {
    // Sampling at fixed steps could favour one place in a block.
    Random random = new Random(0);
    TermsEnum all = terms.iterator();
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      if (random.nextLong(terms.size()) < SAMPLE) {
        probes.add(new Probe(BytesRef.deepCopyOf(term), all.docFreq()));
      }
    }
    Collections.shuffle(probes, random);
  }

  /** The mean time of a look-up in an index's dictionary. */
  double nanos(Terms terms) throws IOException {
    TermsEnum seeker = terms.iterator();
    return nanos(term -> seeker.seekExact(term) ? seeker.docFreq() : 0);
  }

  /** The mean time of a look-up in the fastest round; the others serve as warm-up. */
  double nanos(Lookup dictionary) throws IOException {
    long best = Long.MAX_VALUE;
    for (int steady = 0; steady < STEADY_ROUNDS; steady++) {
      long start = System.nanoTime();
      for (Probe probe : probes) {
        if (dictionary.docFreq(probe.term) != probe.docFreq) {
          throw new IllegalStateException("a dictionary lost " + probe.term.utf8ToString());
        }
      }
      long nanos = System.nanoTime() - start;
      if ((double) nanos < CLEAR_GAIN * (double) best) {
        steady = 0;
      }
      best = Math.min(best, nanos);
    }
    return (double) best / probes.size();
  }
}
