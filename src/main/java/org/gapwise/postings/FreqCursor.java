package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Damage;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.ScalarKernels;
import org.gapwise.codes.Run;

/**
 * The frequencies of one block, decoded when first asked for. They are held as running sums, which
 * also locate each document's positions. The sums may wrap around; their differences stay right.
 */
final class FreqCursor {
  private static final int[] NOTHING = {};

  /**
   * How many frequencies to pick out one by one before decoding them all. A conjunction often wants
   * only a few of a block's.
   */
  private static final int PICKS = Kernels.BEST instanceof ScalarKernels ? 6 : 2;

  private final IndexInput in;
  private final BitReader block;
  private int[] sums = NOTHING;

  /** The number of frequencies still to decode, from where {@link #block} stands. */
  private int pending;

  /** How many single frequencies were asked of this block. */
  private int asked;

  private boolean picking;

  FreqCursor(IndexInput in, BitReader block) {
    this.in = in;
    this.block = block;
  }

  /**
   * Notes that the block stands at a run of {@code count} frequencies.
   *
   * @param needsSums whether the caller will want more than single frequencies
   */
  void expect(int count, boolean needsSums) {
    // A caller that wanted many of the last block's will want many of this one's.
    picking = !needsSums && asked <= PICKS;
    asked = 0;
    pending = count;
  }

  /** Holds the frequencies that follow the {@code count} documents of a short list. */
  void load(int[] list, int count) {
    pending = 0;
    sums = Kernels.fit(sums, count);
    sums[0] = 0;
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + list[count + i];
    }
  }

  private int[] sums() throws IOException {
    if (pending > 0) {
      decode();
    }
    return sums;
  }

  private void decode() throws IOException {
    sums = Kernels.fit(sums, pending);
    try {
      Run.readSums(block, 0, sums, pending);
    } catch (RuntimeException e) {
      throw Damage.in(in, e);
    }
    pending = 0;
  }

  int get(int rank) throws IOException {
    asked++;
    if (pending > 0 && picking && asked <= PICKS && pick(rank)) {
      return sums[0] + 1;
    }
    int[] decoded = sums();
    return decoded[rank + 1] - decoded[rank];
  }

  /** Leaves one stored frequency at the start of {@link #sums}, if its code can do that. */
  private boolean pick(int rank) throws IOException {
    sums = Kernels.fit(sums, pending);
    try {
      return Run.readPart(block, pending, rank, sums, 1);
    } catch (RuntimeException e) {
      throw Damage.in(in, e);
    }
  }

  void copy(int rank, float[] target, int count) throws IOException {
    int[] decoded = sums();
    for (int i = 0; i < count; i++) {
      target[i] = (float) (decoded[rank + i + 1] - decoded[rank + i]);
    }
  }

  /** Returns the sum of the first {@code count} frequencies, given that it fits in an int. */
  int sum(int count) throws IOException {
    return sums()[count];
  }

  /** Returns the sum of the first {@code count} frequencies, however large. */
  long wideSum(int count) throws IOException {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += get(i);
    }
    return sum;
  }
}
