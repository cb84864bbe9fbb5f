package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.gapwise.postings.Features;
import org.gapwise.postings.PostingsWriter.Totals;
import org.gapwise.postings.Tally;

/**
 * A field's entry in the metadata file.
 *
 * @param root what {@link TermIndexWriter#finish} returned
 * @param code what {@link TermCode#describe} returned
 */
public record FieldMetadata(
    Totals totals, long terms, long root, BytesRef min, BytesRef max, BytesRef code) {

  /** Writes the entry. */
  public void write(DataOutput out) throws IOException {
    out.writeByte(totals.features().toByte());
    out.writeVInt(totals.docCount());
    out.writeVLong(totals.sumDocFreq());
    out.writeVLong(totals.sumTotalTermFreq() - totals.sumDocFreq());
    totals.tally().write(out);
    out.writeVLong(terms);
    out.writeVLong(root);
    writeBytes(min, out);
    writeBytes(max, out);
    writeBytes(code, out);
  }

  /** Reads an entry. */
  public static FieldMetadata read(IndexInput in) throws IOException {
    Features features = Features.fromByte(in.readByte());
    int docCount = in.readVInt();
    long sumDocFreq = in.readVLong();
    Totals totals =
        new Totals(features, docCount, sumDocFreq, sumDocFreq + in.readVLong(), Tally.read(in));
    return new FieldMetadata(
        totals, in.readVLong(), in.readVLong(), readBytes(in), readBytes(in), readBytes(in));
  }

  private static void writeBytes(BytesRef bytes, DataOutput out) throws IOException {
    out.writeVInt(bytes.length);
    out.writeBytes(bytes.bytes, bytes.offset, bytes.length);
  }

  private static BytesRef readBytes(IndexInput in) throws IOException {
    int length = in.readVInt();
    if (length < 0 || length > in.length()) {
      throw new CorruptIndexException("a term or code cannot be " + length + " bytes long", in);
    }
    byte[] bytes = new byte[length];
    in.readBytes(bytes, 0, length);
    return new BytesRef(bytes);
  }
}
