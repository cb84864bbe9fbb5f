package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.TermsEnum.SeekStatus;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.gapwise.compat.Inputs;
import org.gapwise.postings.ListState;
import org.gapwise.postings.ListTable;
import org.gapwise.postings.PostingsReader;
import org.jspecify.annotations.Nullable;

/**
 * Moves through a field's term blocks.
 *
 * <p>Moving to an entry applies only its step. The caller then reads the term, or goes on without.
 * Having skipped a term, {@link #term} is right only as far as that term was read, so the caller
 * must also skip the entries that share more than that with it.
 */
final class TermCursor {
  private final IndexInput in;
  private final TermIndex index;
  private final long terms;
  private final int termsPerBlock;
  private final PostingsReader postings;

  private final TermBlock text;
  private final BytesRef term = new BytesRef(96);

  private long block = -1;
  private long tableStart;
  private int tableBytes;
  private @Nullable ListTable table;
  private boolean tableLoaded;

  private int entry;

  TermCursor(
      IndexInput in,
      TermIndex index,
      TermDecoder decoder,
      long terms,
      int termsPerBlock,
      PostingsReader postings) {
    this.in = in;
    this.index = index;
    this.terms = terms;
    this.termsPerBlock = termsPerBlock;
    this.postings = postings;
    text = new TermBlock(decoder, termsPerBlock);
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
  }

  /** Moves before the first entry of the next block. Returns false if there is none. */
  boolean nextBlock() throws IOException {
    if (isLastBlock()) {
      return false;
    }
    load(block + 1, tableStart + tableBytes);
    entry = -1;
    return true;
  }

  boolean isLastBlock() {
    return (block + 1) * termsPerBlock >= terms;
  }

  private void load(long number, long pointer) throws IOException {
    block = -1;
    in.seek(pointer);
    tableBytes = text.load(in, (int) Math.min(termsPerBlock, terms - number * termsPerBlock));
    if (tableBytes < 0) {
      throw new CorruptIndexException("a block has a negative length", in);
    }
    tableStart = in.getFilePointer();
    tableLoaded = false;
    block = number;
  }

  /**
   * Moves to the block's next entry that shares {@code maxPrefix} bytes at most with the one before
   * it, and applies its step. Returns false if there is none.
   */
  private boolean nextEntry(int maxPrefix) {
    int next = maxPrefix == Integer.MAX_VALUE ? entry + 1 : text.nextWithin(entry + 1, maxPrefix);
    if (next == text.size()) {
      entry = next - 1;
      return false;
    }
    entry = next;
    text.applyStep(next, term);
    return true;
  }

  /**
   * Moves to the block's next term that passes a filter, and reads it. Returns false if there is
   * none, and the next move must then be {@link #enterBlock}. Within one block, this cannot be
   * mixed with other ways to move.
   */
  boolean nextCandidate(SuffixFilter filter) {
    if (entry < 0) {
      filter.start(text);
    }
    entry = filter.next(text, term);
    return entry >= 0;
  }

  /** Returns how many bytes the current entry shares with the one before. */
  private int prefix() {
    return text.prefix(entry);
  }

  /** Returns the byte after the prefix, or -1 if that is part of the rest. */
  private int steppedByte() {
    return text.step(entry) == 0 ? -1 : term.bytes[prefix()] & 0xFF;
  }

  /**
   * Moves to the block's next term that a path accepts, and reads the others only as far as it
   * takes them. Returns false if there is none. The path must have followed the current term.
   */
  boolean nextAccepted(AutomatonPath path) {
    int size = text.size();
    for (int next = entry; ; ) {
      int rejected = path.rejected();
      next = rejected == AutomatonPath.NONE ? next + 1 : text.nextWithin(next + 1, rejected);
      if (next == size) {
        entry = size - 1;
        return false;
      }
      path.keep(text.prefix(next));
      int stepped = text.applyStep(next, term);
      if ((text.step(next) == 0 || path.step(stepped))
          && text.followRest(next, term, path)
          && path.accepts()) {
        entry = next;
        return true;
      }
    }
  }

  /** Moves to the next term and reads it. Returns false if there is none. */
  boolean nextTerm() throws IOException {
    if (!nextEntry(Integer.MAX_VALUE) && !(nextBlock() && nextEntry(Integer.MAX_VALUE))) {
      return false;
    }
    text.readRest(entry, term);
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
    int matched = Prefixes.shared(term, target);
    while (nextEntry(matched) || (!exact && nextBlock() && nextEntry(matched))) {
      int prefix = prefix();
      int stepped = steppedByte();
      if (stepped >= 0) {
        int order = prefix < matched ? 1 : stepped - (target.bytes[target.offset + prefix] & 0xFF);
        if (order < 0) {
          continue;
        } else if (order > 0 && exact) {
          return SeekStatus.NOT_FOUND;
        }
      }
      text.beginRest(entry, term);
      matched = Prefixes.shared(term, target);
      if (matched == term.length && text.finishRest(term)) {
        matched = Prefixes.shared(term, target);
      }
      if (matched == term.length) {
        if (matched == target.length) {
          return SeekStatus.FOUND;
        }
      } else if (matched == target.length
          || (term.bytes[matched] & 0xFF) > (target.bytes[target.offset + matched] & 0xFF)) {
        if (!exact) {
          text.finishRest(term);
        }
        return SeekStatus.NOT_FOUND;
      }
    }
    return SeekStatus.END;
  }

  BytesRef term() {
    return term;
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
    table().describe(entry, list);
    list.setTerm(ord(), term.length);
    return list;
  }

  private ListTable table() throws IOException {
    ListTable lists = table == null ? postings.newTable() : table;
    if (!tableLoaded) {
      table = lists;
      in.seek(tableStart);
      lists.load(in, tableBytes, text.size());
      tableLoaded = true;
    }
    return lists;
  }
}
