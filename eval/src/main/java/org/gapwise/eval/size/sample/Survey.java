package org.gapwise.eval.size.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.size.sample.Stratum.Counts;

/**
 * Draws samples of a field in one walk of its dictionary.
 *
 * <p>Most terms have short lists. They are sampled in runs of neighbours, which share prefixes as
 * they do in the whole. The others are put in levels by the length of their lists, and each level
 * is sampled on its own. The longest lists are cut down to stripes of the documents, so that a few
 * huge ones neither take all the time nor leave the result to luck.
 */
final class Survey {
  /** The shortest list of level 1. Those of each further level are {@link #STEP} times longer. */
  private static final int LONG = 256;

  private static final int STEP = 8;

  /** Lists above this level are cut down to about the length of its own. */
  private static final int LAST_WHOLE_LEVEL = 2;

  private static final int STRIPES = 8;
  private static final int LONGEST_RUN = 128;
  private static final int FEWEST_RUNS = 256;

  private final int maxDoc;
  private final double share;
  private final List<Double> phases;
  private final List<List<BytesRef>> shortSamples = new ArrayList<>();
  private final Map<Integer, SpacedTerms> longTerms = new TreeMap<>();
  private final Map<Integer, Counts> counts = new TreeMap<>();

  /** Draws about a share of the field for each of the phases, which lie in [0, 1). */
  Survey(Terms terms, int maxDoc, double share, List<Double> phases) throws IOException {
    this.maxDoc = maxDoc;
    this.share = share;
    this.phases = phases;
    phases.forEach(phase -> shortSamples.add(new ArrayList<>()));
    double wanted = Math.max(FEWEST_RUNS, share * (double) terms.size());
    long run = Math.clamp((long) wanted / FEWEST_RUNS, 1, LONGEST_RUN);
    long stride = Math.max(1, Math.round((double) terms.size() / wanted));
    Counts shortLists = Counts.NONE;
    TermsEnum walk = terms.iterator();
    for (BytesRef term = walk.next(); term != null; term = walk.next()) {
      Counts one = new Counts(1, walk.docFreq(), walk.totalTermFreq());
      int level = level(walk.docFreq());
      if (level > 0) {
        longTerms.computeIfAbsent(level, absent -> new SpacedTerms()).add(term);
        counts.merge(level, one, Counts::plus);
        continue;
      }
      long slot = shortLists.terms() / run % stride;
      for (int draw = 0; draw < phases.size(); draw++) {
        if (slot == (long) (phases.get(draw) * (double) stride)) {
          shortSamples.get(draw).add(BytesRef.deepCopyOf(term));
        }
      }
      shortLists = shortLists.plus(one);
    }
    counts.put(0, shortLists);
  }

  /** The sample for one of the phases. */
  List<Stratum> strata(int draw) {
    double phase = phases.get(draw);
    List<Stratum> strata = new ArrayList<>();
    counts.forEach(
        (level, all) -> {
          double ofDocuments = Math.clamp(Math.pow(STEP, LAST_WHOLE_LEVEL - level), share, 1);
          SpacedTerms terms = longTerms.get(level);
          strata.add(
              new Stratum(
                  all,
                  terms == null ? shortSamples.get(draw) : terms.sample(share / ofDocuments, phase),
                  Stripes.of(maxDoc, ofDocuments, STRIPES, phase)));
        });
    return strata;
  }

  private static int level(int docFreq) {
    int level = 0;
    for (int length = docFreq; length >= LONG; length /= STEP) {
      level++;
    }
    return level;
  }
}
