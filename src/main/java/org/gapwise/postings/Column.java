package org.gapwise.postings;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;

/** A run that {@link ShortLists} share, decoded once a list needs it. */
final class Column {
  /** Of a longer run, only the values of the list in hand are decoded, if its code allows. */
  private static final int LONG_RUN = 128;

  private static final int[] NOTHING = {};

  private int[] values = NOTHING;
  private int count;
  private boolean decoded;
  private int end;

  /** Forgets the last run, for one of {@code count} values. */
  void reset(int count) {
    this.count = count;
    decoded = false;
  }

  /**
   * Fetches one or more values of the run at bit {@code start}, from the one at {@code from} on.
   * Returns the index of the first of them for {@link #get}.
   */
  int fetch(BitReader in, int start, int from, int length) {
    if (decoded) {
      return from;
    }
    in.seek(start);
    values = Kernels.fit(values, count > LONG_RUN ? length : count);
    if (count <= LONG_RUN || !Run.readPart(in, count, from, values, length)) {
      values = Kernels.fit(values, count);
      Run.read(in, values, count);
      decoded = true;
    }
    end = in.position();
    return decoded ? from : 0;
  }

  int get(int index) {
    return values[index];
  }

  /** Returns where the run ends, once something was fetched from it. */
  int end() {
    return end;
  }
}
