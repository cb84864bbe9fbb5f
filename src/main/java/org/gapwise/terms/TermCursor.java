package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.bits.BitReader;
import org.gapwise.compat.Inputs;
import org.gapwise.postings.ListState;
import org.gapwise.postings.ListTable;
import org.gapwise.postings.PostingsReader;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a field's term blocks.
 *
 * <p>Moving to an entry reads only its prefix length and step. The caller then reads the term, or
 * goes on without. Having skipped a term, {@link #term} is right only as far as that term's prefix
 * and stepped byte, so the caller must also skip the entries that share more than that with it.
 */
final class TermCursor {
  private final IndexInput in;
  private final TermIndex index;
  private final TermDecoder decoder;
  private final long terms;
  private final int termsPerBlock;
  private final PostingsReader postings;

  private final BitReader text = new BitReader();
  private final BytesRefBuilder term = new BytesRefBuilder();

  private long block = -1;
  private int blockSize;
  private long tableStart;
  private int tableBytes;
  private @Nullable ListTable table;
  private boolean tableLoaded;

  // The current entry.
  private int entry;
  private int prefix;
  private int step;
  private int entryEnd;

  TermCursor(
      IndexInput in,
      TermIndex index,
      TermDecoder decoder,
      long terms,
      int termsPerBlock,
      PostingsReader postings) {
    this.in = in;
    this.index = index;
    this.decoder = decoder;
    this.terms = terms;
    this.termsPerBlock = termsPerBlock;
    this.postings = postings;
    term.grow(40);
  }

  TermIndex index() {
    return index;
  }

  /** Starts loading the block that the index is on. */
  void prefetch() throws IOException {
    if (index.block() != block) {
      Inputs.prefetch(in, index.pointer());
    }
  }

  /** Moves before the first entry of the block that the index is on, as if after its separator. */
  void enterBlock() throws IOException {
    if (index.block() != block) {
      load(index.block(), index.pointer());
    }
    index.separator(term);
    entry = -1;
    entryEnd = 0;
  }

  /** Moves before the first entry of the next block. Returns false if there is none. */
  boolean nextBlock() throws IOException {
    if ((block + 1) * termsPerBlock >= terms) {
      return false;
    }
    load(block + 1, tableStart + tableBytes);
    entry = -1;
    entryEnd = 0;
    return true;
  }

  private void load(long number, long pointer) throws IOException {
    block = -1;
    in.seek(pointer);
    int textBytes = in.readVInt();
    tableBytes = in.readVInt();
    if (tableBytes < 0) {
      throw new CorruptIndexException("a block has a negative length", in);
    }
    text.load(in, textBytes);
    tableStart = in.getFilePointer();
    tableLoaded = false;
    blockSize = (int) Math.min(termsPerBlock, terms - number * termsPerBlock);
    block = number;
  }

  /** Moves to the block's next entry. Returns false if there is none. */
  boolean nextEntry() {
    if (entry + 1 == blockSize) {
      return false;
    }
    entry++;
    text.seek(entryEnd);
    prefix = decoder.readPrefix(text);
    step = decoder.readStep(text);
    entryEnd = decoder.readRestBits(text) + text.position();
    return true;
  }

  /** Returns how many bytes the current entry shares with the one before. */
  int prefix() {
    return prefix;
  }

  /** Sets and returns the byte after the prefix, or returns -1 if that is part of the rest. */
  int applyStep() {
    if (step == 0) {
      return -1;
    }
    byte[] bytes = term.bytes();
    bytes[prefix] = (byte) (bytes[prefix] + step);
    return bytes[prefix] & 0xFF;
  }

  /** Completes the term, after {@link #applyStep}. */
  void readRest() {
    decoder.readRest(text, entryEnd, term, step == 0 ? prefix : prefix + 1);
  }

  /** Moves to the next term and reads it. Returns false if there is none. */
  boolean nextTerm() throws IOException {
    if (!nextEntry() && !(nextBlock() && nextEntry())) {
      return false;
    }
    applyStep();
    readRest();
    return true;
  }

  /** Moves to the term that has this ordinal. */
  void seek(long ord) throws IOException {
    index.seek(ord / termsPerBlock);
    enterBlock();
    for (long left = ord % termsPerBlock; left >= 0; left--) {
      nextTerm();
    }
  }

  /**
   * Scans from a term or separator that is at most {@code target}, and was read whole, to the least
   * later term that is at least {@code target}.
   *
   * @param exact whether only the target is of interest; if it is absent, the term is undefined
   */
  SeekStatus scanTo(BytesRef target, boolean exact) throws IOException {
    // The current term is below the target, and first differs from it after this many bytes.
    int matched = IndexNode.sharedLength(term.get(), target);
    while (nextEntry() || (!exact && nextBlock() && nextEntry())) {
      if (prefix > matched) {
        continue;
      }
      int stepped = applyStep();
      if (stepped >= 0) {
        int order = prefix < matched ? 1 : stepped - (target.bytes[target.offset + prefix] & 0xFF);
        if (order < 0) {
          continue;
        } else if (order > 0 && exact) {
          return SeekStatus.NOT_FOUND;
        }
      }
      readRest();
      matched = IndexNode.sharedLength(term.get(), target);
      if (matched == target.length) {
        return matched == term.length() ? SeekStatus.FOUND : SeekStatus.NOT_FOUND;
      } else if (matched < term.length()
          && (term.byteAt(matched) & 0xFF) > (target.bytes[target.offset + matched] & 0xFF)) {
        return SeekStatus.NOT_FOUND;
      }
    }
    return SeekStatus.END;
  }

  BytesRef term() {
    return term.get();
  }

  long block() {
    return block;
  }

  long ord() {
    return block * termsPerBlock + entry;
  }

  int docFreq() throws IOException {
    return table().docFreq(entry);
  }

  long totalTermFreq() throws IOException {
    return table().totalTermFreq(entry);
  }

  /** Describes the current term's list. */
  ListState describe(ListState list) throws IOException {
    table().describe(entry, term.length(), list);
    list.ord = ord();
    return list;
  }

  private ListTable table() throws IOException {
    ListTable lists = table == null ? new ListTable(postings) : table;
    if (!tableLoaded) {
      table = lists;
      in.seek(tableStart);
      lists.load(in, tableBytes, blockSize);
      tableLoaded = true;
    }
    return lists;
  }
}
