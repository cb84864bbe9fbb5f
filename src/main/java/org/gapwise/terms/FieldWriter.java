package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.gapwise.bits.BitWriter;
import org.gapwise.postings.PostingsWriter;
import org.gapwise.postings.Tally;
import org.jspecify.annotations.Nullable;

/** Writes the dictionary of one field, block by block. {@link TermCursor} reads the blocks. */
public final class FieldWriter {
  private final DictionaryShape shape;
  private final PostingsWriter postings;
  private final IndexOutput termOut;
  private final IndexOutput indexOut;
  private final TermIndexWriter index;
  private final FrontCoder front;
  private final BitWriter text = new BitWriter();
  private final BitWriter table = new BitWriter();

  /** Prepares to write one field. */
  public FieldWriter(
      DictionaryShape shape, PostingsWriter postings, IndexOutput termOut, IndexOutput indexOut) {
    this.shape = shape;
    this.postings = postings;
    this.termOut = termOut;
    this.indexOut = indexOut;
    index = new TermIndexWriter(indexOut);
    front = new FrontCoder(shape.termsPerBlock());
  }

  /** Writes the terms and their postings. Returns null if no term has any document. */
  public @Nullable FieldMetadata write(Terms terms) throws IOException {
    long start = termOut.getFilePointer() + indexOut.getFilePointer();
    TermCode code = TermSample.codeFor(terms.iterator(), shape);
    TermBlockWriter block = new TermBlockWriter(code, shape);
    postings.start(terms);
    BytesRef min = null;
    TermsEnum source = terms.iterator();
    for (BytesRef term; (term = source.next()) != null; ) {
      if (postings.writeList(source, term.length)) {
        min = min == null ? BytesRef.deepCopyOf(term) : min;
        add(term, block);
      }
    }
    if (min == null) {
      return null;
    }
    if (block.size() > 0) {
      finishBlock(block);
    }
    long root = index.finish();
    PostingsWriter.Totals totals = postings.finish();
    byte[] description = code.describe();
    long bytes = termOut.getFilePointer() + indexOut.getFilePointer() - start + description.length;
    totals.tally().add(Tally.Part.DICTIONARY, bytes * Byte.SIZE);
    return new FieldMetadata(
        totals, front.count(), root, min, front.term(), new BytesRef(description));
  }

  private void add(BytesRef term, TermBlockWriter block) throws IOException {
    front.add(term);
    if (front.startsBlock()) {
      // The shortest prefix that sorts after the previous block; nothing precedes the first.
      int length = front.count() == 1 ? 0 : front.prefix() + 1;
      BytesRef separator = BytesRef.deepCopyOf(new BytesRef(term.bytes, term.offset, length));
      index.add(new IndexNode.Child(separator, termOut.getFilePointer()));
    }
    block.add(front);
    if (block.size() == shape.termsPerBlock()) {
      finishBlock(block);
    }
  }

  private void finishBlock(TermBlockWriter block) throws IOException {
    block.write(text);
    postings.writeTable(table);
    termOut.writeVInt(text.byteSize());
    termOut.writeVInt(table.byteSize());
    text.writeTo(termOut);
    table.writeTo(termOut);
    text.clear();
    table.clear();
  }
}
