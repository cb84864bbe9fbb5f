package org.gapwise.postings;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataOutput;
import org.gapwise.codes.IntCode;
import org.gapwise.postings.Tally.Part;

/** Counts what goes into a {@link Tally}. */
public final class TallyWriter {
  /** The most that a key and its count take. */
  static final int MAX_ENTRY_BYTES = 12;

  /** By key: the bits of each part, and then the runs. */
  private final long[] counts = new long[Tally.KEYS];

  /** Creates a tally of nothing. */
  public TallyWriter() {}

  /** Counts bits. */
  public void add(Part part, long bits) {
    counts[Tally.key(part)] += bits;
  }

  /** Counts runs of documents, frequencies or positions. */
  public void addRuns(Part part, IntCode code, long runs) {
    counts[Tally.key(part, code)] += runs;
  }

  void addRun(Part part, IntCode code) {
    addRuns(part, code, 1);
  }

  /** Returns what was counted, in whole bytes. */
  public Tally finish() throws IOException {
    byte[] packed = new byte[counts.length * MAX_ENTRY_BYTES];
    ByteArrayDataOutput out = new ByteArrayDataOutput(packed);
    for (int key = 0; key < counts.length; key++) {
      long count = key <= Tally.key(Part.DICTIONARY) ? counts[key] / Byte.SIZE : counts[key];
      if (count > 0) {
        out.writeVInt(2 * key + (count > 1 ? 1 : 0));
      }
      if (count > 1) {
        out.writeVLong(count);
      }
    }
    return new Tally(Arrays.copyOf(packed, out.getPosition()));
  }
}
