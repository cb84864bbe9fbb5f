package org.gapwise.terms;

import static org.gapwise.terms.TermCode.CONTEXTS;
import static org.gapwise.terms.TermCode.MAX_CODES;

import java.util.Arrays;
import org.gapwise.terms.TermCode.Context;

/**
 * Groups contexts by the bytes that occur in them. A code for every context would take too much
 * heap; a few codes, each shared by similar contexts, get most of the gain. The lengths of
 * codewords are only estimated until the groups are settled.
 */
final class ContextClusters {
  /** One more code must save four times the heap that its decoding table takes. */
  private static final long MIN_SAVED_BITS = (4L * Character.SIZE) << ByteCode.MAX_LENGTH;

  private final ContextCounts counts;
  private final double scale;

  /** For each context, the bits that it would take in a code of its own. */
  private final double[] leastBits = new double[CONTEXTS];

  /** For each group, the bits that each byte takes. */
  private final float[][] costs = new float[MAX_CODES][];

  /** For each context, its group. */
  private final byte[] choices = new byte[CONTEXTS];

  private final int[] sum = new int[ByteCode.ESCAPE];
  private int groups;

  /** Each byte counted stands for {@code scale} bytes of the field. */
  ContextClusters(ContextCounts counts, double scale) {
    this.counts = counts;
    this.scale = scale;
    Arrays.setAll(leastBits, counts::leastBits);
  }

  /** Returns whether a second code could pay, for bytes that take this many bits with one. */
  static boolean canPay(long bits) {
    return bits > MIN_SAVED_BITS;
  }

  /** Adds groups while they pay, each seeded by the context that its present group suits worst. */
  TermCode build(Context kind, int maxCodes) {
    costs[groups++] = new float[ByteCode.ESCAPE];
    fit();
    byte[] settled = choices.clone();
    int codes = 1;
    for (double excess = excess(); codes < maxCodes && excess >= MIN_SAVED_BITS; codes++) {
      seed();
      for (int round = 0; round < 2; round++) {
        choose();
        fit();
      }
      double left = excess();
      if (excess - left < MIN_SAVED_BITS) {
        break;
      }
      excess = left;
      settled = choices.clone();
    }
    return code(kind, settled, codes);
  }

  /** Returns the bits of the field that a code for every context would save. */
  private double excess() {
    double bits = 0;
    for (int context = 0; context < CONTEXTS; context++) {
      bits += excess(context);
    }
    return scale * bits;
  }

  private double excess(int context) {
    return counts.bits(context, costs[choices[context]]) - leastBits[context];
  }

  private void seed() {
    int worst = 0;
    double worstExcess = 0;
    for (int context = 0; context < CONTEXTS; context++) {
      double excess = excess(context);
      if (excess > worstExcess) {
        worst = context;
        worstExcess = excess;
      }
    }
    Arrays.fill(sum, 0);
    counts.addTo(worst, sum);
    costs[groups] = new float[ByteCode.ESCAPE];
    ByteCode.estimate(sum, costs[groups++]);
  }

  /** Puts each context in the group that writes its bytes in the fewest bits. */
  private void choose() {
    for (int context = 0; context < CONTEXTS; context++) {
      double fewest = Double.MAX_VALUE;
      for (int group = 0; group < groups; group++) {
        double bits = counts.bits(context, costs[group]);
        if (bits < fewest) {
          fewest = bits;
          choices[context] = (byte) group;
        }
      }
    }
  }

  /** Fits each group's costs to the bytes of its contexts. */
  private void fit() {
    for (int group = 0; group < groups; group++) {
      ByteCode.estimate(sum(choices, group), costs[group]);
    }
  }

  private int[] sum(byte[] chosen, int group) {
    Arrays.fill(sum, 0);
    for (int context = 0; context < CONTEXTS; context++) {
      if (chosen[context] == group) {
        counts.addTo(context, sum);
      }
    }
    return sum;
  }

  private TermCode code(Context kind, byte[] chosen, int size) {
    ByteCode[] codes = new ByteCode[size];
    Arrays.setAll(codes, group -> ByteCode.of(sum(chosen, group)));
    return new TermCode(kind, codes, chosen);
  }
}
