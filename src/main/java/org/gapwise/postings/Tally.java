package org.gapwise.postings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;

/**
 * Where a field's bytes went and which codes its runs chose. Only reports read it, so it stays as
 * {@link TallyWriter} packed it: the counts that are not zero, each after its key.
 */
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

  private static final int PARTS = Part.values().length;
  private static final int CODED_PARTS = 3;

  /** The number of keys: one for the bytes of each part, then one for each code in each part. */
  static final int KEYS = PARTS + CODED_PARTS * Codes.all().size();

  private final byte[] packed;

  Tally(byte[] packed) {
    this.packed = packed;
  }

  @SuppressWarnings("EnumOrdinal") // The order is stored.
  static int key(Part part) {
    return part.ordinal();
  }

  static int key(Part part, IntCode code) {
    return PARTS + Codes.id(code) * CODED_PARTS + key(part);
  }

  /** Returns the whole bytes spent on a part. */
  public long bytes(Part part) {
    return count(key(part));
  }

  /** Returns how many runs of documents, frequencies or positions chose each code, by name. */
  public Map<String, Long> codes(Part part) {
    Map<String, Long> counts = new TreeMap<>();
    for (IntCode code : Codes.all()) {
      long runs = count(key(part, code));
      if (runs > 0) {
        counts.put(code.name(), runs);
      }
    }
    return Collections.unmodifiableMap(counts);
  }

  private long count(int key) {
    ByteArrayDataInput bytes = new ByteArrayDataInput(packed);
    DataInput in = bytes;
    try {
      while (!bytes.eof()) {
        int head = in.readVInt();
        long count = (head & 1) == 0 ? 1 : in.readVLong();
        if (head >>> 1 == key) {
          return count;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return 0;
  }

  /** Writes the tally. */
  public void write(DataOutput out) throws IOException {
    out.writeVInt(packed.length);
    out.writeBytes(packed, packed.length);
  }

  /** Undoes {@link #write}. */
  public static Tally read(DataInput in) throws IOException {
    int length = in.readVInt();
    if (length < 0 || length > KEYS * TallyWriter.MAX_ENTRY_BYTES) {
      throw new CorruptIndexException("a tally cannot be " + length + " bytes long", in);
    }
    byte[] packed = new byte[length];
    in.readBytes(packed, 0, length);
    return new Tally(packed);
  }
}
