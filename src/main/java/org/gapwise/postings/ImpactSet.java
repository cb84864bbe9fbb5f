package org.gapwise.postings;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.gapwise.bits.BitWriter;

/**
 * The competitive pairs of frequency and norm among some postings: those that no other pair beats
 * on both. They rise in frequency and in unsigned norm. {@link ListImpacts} reads them.
 */
final class ImpactSet {
  /** The low bits of the gamma codes of the first norm and of the steps after it. */
  static final int FIRST_NORM_SHIFT = 4;

  static final int NORM_SHIFT = 2;

  /** Stands in for a step of this size or more, which then follows in 64 bits. */
  static final long WIDE_NORM = 256;

  private int[] freqs = new int[16];
  private long[] norms = new long[16];
  private int size;

  /** For each small frequency, the greatest norm that is not yet beaten with it. */
  private final long[] openNorms = new long[16];

  ImpactSet() {
    clear();
  }

  void clear() {
    size = 0;
    Arrays.fill(openNorms, -1L);
  }

  void add(int freq, long norm) {
    // Nearly every posting is beaten, and this finds out with a branch that is predicted.
    if (freq >= openNorms.length || Long.compareUnsigned(norm, openNorms[freq]) <= 0) {
      insert(freq, norm);
    }
  }

  private void insert(int freq, long norm) {
    int next = 0;
    while (next < size && freqs[next] < freq) {
      next++;
    }
    if (next < size && Long.compareUnsigned(norms[next], norm) <= 0) {
      return;
    }
    // The new pair replaces those that it beats, which stand together.
    int from = next;
    while (from > 0 && Long.compareUnsigned(norms[from - 1], norm) >= 0) {
      from--;
    }
    int to = next < size && freqs[next] == freq ? next + 1 : next;
    freqs = ArrayUtil.grow(freqs, size + 1);
    norms = ArrayUtil.grow(norms, size + 1);
    System.arraycopy(freqs, to, freqs, from + 1, size - to);
    System.arraycopy(norms, to, norms, from + 1, size - to);
    freqs[from] = freq;
    norms[from] = norm;
    size += from + 1 - to;
    // The frequencies above that of the pair before are now bounded by this pair.
    for (int f = from == 0 ? 1 : freqs[from - 1] + 1; f <= freq && f < openNorms.length; f++) {
      openNorms[f] = norm == 0 ? 0 : norm - 1;
    }
  }

  void addAll(ImpactSet other) {
    for (int i = 0; i < other.size; i++) {
      add(other.freqs[i], other.norms[i]);
    }
  }

  /** Writes one or more pairs. Without frequencies there is just one, and only its norm is kept. */
  void write(boolean withFreqs, BitWriter out) {
    if (withFreqs) {
      out.writeGamma(size - 1, 1);
    }
    for (int i = 0; i < size; i++) {
      if (withFreqs) {
        out.writeGamma(freqs[i] - (i == 0 ? 0 : freqs[i - 1]) - 1);
      }
      long step = norms[i] - (i == 0 ? 0 : norms[i - 1]) - 1;
      boolean wide = Long.compareUnsigned(step, WIDE_NORM) >= 0;
      out.writeGamma(wide ? WIDE_NORM : step, i == 0 ? FIRST_NORM_SHIFT : NORM_SHIFT);
      if (wide) {
        out.write(step & 0xFFFFFFFFL, Integer.SIZE);
        out.write(step >>> Integer.SIZE, Integer.SIZE);
      }
    }
  }
}
