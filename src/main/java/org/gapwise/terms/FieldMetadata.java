package org.gapwise.terms;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.gapwise.postings.Features;
import org.gapwise.postings.PostingsWriter.Totals;
import org.gapwise.postings.Tally;

/** A field's entry in the metadata file, which is all that an open field keeps on the heap. */
public record FieldMetadata(
    Totals totals, long terms, int termsPerBlock, BytesRef min, BytesRef max, Root root) {

  /** The way to a field's term blocks and to their codes, which differs between versions. */
  public interface Root {
    /** Returns a new cursor over the field's blocks. It reads a clone of the file. */
    TermIndex newIndex(IndexInput indexFile, long blocks);

    /** Returns what {@link TermCode#describe} gave. It reads a clone of the file. */
    byte[] readCode(IndexInput indexFile) throws IOException;
  }

  /** Reads the entries of one version. */
  @FunctionalInterface
  public interface Reader {
    /** Reads the next entry, after its field's number. */
    FieldMetadata read(IndexInput in) throws IOException;
  }

  /** Writes the entry of a field whose root is in today's form. */
  public void write(DataOutput out) throws IOException {
    out.writeByte(totals.features().toByte());
    out.writeVInt(totals.docCount());
    out.writeVLong(totals.sumDocFreq());
    if (totals.features().freqs()) {
      out.writeVLong(totals.sumTotalTermFreq() - totals.sumDocFreq());
    }
    totals.tally().write(out);
    out.writeVLong(terms);
    out.writeVInt(min.length);
    out.writeBytes(min.bytes, min.offset, min.length);
    if (terms > 1) {
      int shared = Prefixes.shared(min, max);
      out.writeVInt(shared);
      out.writeVInt(max.length - shared);
      out.writeBytes(max.bytes, max.offset + shared, max.length - shared);
      out.writeByte((byte) (termsPerBlock - 1));
    }
    ((TreeRoot) root).write(out);
  }

  /** Reads an entry. */
  public static FieldMetadata read(IndexInput in) throws IOException {
    Features features = Features.fromByte(in.readByte());
    int docCount = in.readVInt();
    long sumDocFreq = in.readVLong();
    long repeats = features.freqs() ? in.readVLong() : 0;
    Totals totals =
        new Totals(features, docCount, sumDocFreq, sumDocFreq + repeats, Tally.read(in));
    long terms = in.readVLong();
    BytesRef min = new BytesRef(readBytes(in));
    BytesRef max = min;
    int termsPerBlock = 1;
    if (terms > 1) {
      int shared = Math.min(in.readVInt(), min.length);
      byte[] rest = readBytes(in);
      max = new BytesRef(Arrays.copyOf(min.bytes, shared + rest.length));
      System.arraycopy(rest, 0, max.bytes, shared, rest.length);
      termsPerBlock = (in.readByte() & 0xFF) + 1;
    }
    return new FieldMetadata(totals, terms, termsPerBlock, min, max, TreeRoot.read(in));
  }

  /** Reads a length, and that many bytes. */
  public static byte[] readBytes(IndexInput in) throws IOException {
    int length = in.readVInt();
    if (length < 0 || length > in.length()) {
      throw new CorruptIndexException("a term or code cannot be " + length + " bytes long", in);
    }
    byte[] bytes = new byte[length];
    in.readBytes(bytes, 0, length);
    return bytes;
  }
}
