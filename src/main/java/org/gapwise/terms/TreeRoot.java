package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;

/**
 * Where a field's tree and its term codes are in the index file.
 *
 * @param tree what {@link TermTreeWriter#finish} returned
 * @param codeLength 0 if the terms have no code but {@link TermCode#PLAIN}
 */
record TreeRoot(long tree, int codeLength, long codeStart) implements FieldMetadata.Root {
  void write(DataOutput out) throws IOException {
    out.writeVLong(tree);
    out.writeVInt(codeLength);
    if (codeLength > 0) {
      out.writeVLong(codeStart);
    }
  }

  static TreeRoot read(DataInput in) throws IOException {
    long tree = in.readVLong();
    int codeLength = in.readVInt();
    return new TreeRoot(tree, codeLength, codeLength > 0 ? in.readVLong() : 0);
  }

  @Override
  public TermIndex newIndex(IndexInput indexFile, long blocks) {
    return new TermTree(indexFile, tree, blocks);
  }

  @Override
  public byte[] readCode(IndexInput indexFile) throws IOException {
    if (codeLength == 0) {
      return BytesRef.EMPTY_BYTES;
    }
    byte[] code = new byte[codeLength];
    IndexInput in = indexFile.clone();
    in.seek(codeStart);
    in.readBytes(code, 0, codeLength);
    return code;
  }
}
