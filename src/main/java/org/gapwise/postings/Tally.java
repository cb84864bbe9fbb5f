package org.gapwise.postings;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;

/** Where a field's bytes went and which codes its runs chose. Only reports read it. */
public final class Tally {
  /** What bytes are spent on. The first three parts also count codes. The order is stored. */
  public enum Part {
    DOCS,
    FREQS,
    POSITIONS,
    SKIP,
    OFFSETS,
    PAYLOADS,
    SHORT_LISTS,
    /** All of the field's term blocks and index, short lists included. */
    DICTIONARY
  }

  private static final int CODED_PARTS = 3;
  private static final int CODES = Codes.all().size();

  private final long[] bits = new long[Part.values().length];
  private final long[] runs = new long[CODED_PARTS * CODES];

  /** Creates a tally of nothing. */
  public Tally() {}

  /** Counts bits. */
  @SuppressWarnings("EnumOrdinal") // An EnumMap would box, on a hot path.
  public void add(Part part, long count) {
    bits[part.ordinal()] += count;
  }

  void addRun(Part part, IntCode code) {
    runs[slot(part, code)]++;
  }

  /** Returns the whole bytes spent on a part. */
  @SuppressWarnings("EnumOrdinal")
  public long bytes(Part part) {
    return bits[part.ordinal()] / Byte.SIZE;
  }

  /** Returns how many runs of documents, frequencies or positions chose each code, by name. */
  public Map<String, Long> codes(Part part) {
    Map<String, Long> counts = new TreeMap<>();
    for (IntCode code : Codes.all()) {
      if (runs[slot(part, code)] > 0) {
        counts.put(code.name(), runs[slot(part, code)]);
      }
    }
    return Collections.unmodifiableMap(counts);
  }

  @SuppressWarnings("EnumOrdinal")
  private static int slot(Part part, IntCode code) {
    return Codes.id(code) * CODED_PARTS + part.ordinal();
  }

  /** Writes the bytes of each part, then the counts of runs that are not zero. */
  public void write(DataOutput out) throws IOException {
    for (long count : bits) {
      out.writeVLong(count / Byte.SIZE);
    }
    for (int slot = 0; slot < runs.length; slot++) {
      if (runs[slot] > 0) {
        out.writeVInt(slot + 1);
        out.writeVLong(runs[slot]);
      }
    }
    out.writeVInt(0);
  }

  /** Undoes {@link #write}. */
  public static Tally read(DataInput in) throws IOException {
    Tally tally = new Tally();
    for (int part = 0; part < tally.bits.length; part++) {
      tally.bits[part] = in.readVLong() * Byte.SIZE;
    }
    for (int slot = in.readVInt(); slot != 0; slot = in.readVInt()) {
      tally.runs[slot - 1] = in.readVLong();
    }
    return tally;
  }
}
