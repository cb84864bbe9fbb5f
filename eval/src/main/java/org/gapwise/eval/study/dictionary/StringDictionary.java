package org.gapwise.eval.study.dictionary;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * The textbook's dictionary as a string: the sorted terms end to end, a pointer to each block of
 * them, and a table of document frequencies and postings pointers. Lengths are vInts, so they take
 * the textbook's one byte unless they exceed 127. Not for use by several threads.
 */
final class StringDictionary {
  /** What the string holds for each term. */
  enum Layout {
    /** Its bytes. Blocks have one term, which ends where the next begins. */
    PLAIN,
    /** Its length and its bytes. */
    BLOCKED,
    /**
     * The same for what follows the prefix shared with the term before, after that one's length.
     */
    FRONT_CODED
  }

  private final Layout layout;
  private final int termsPerBlock;
  private final int blocks;
  private final int pointerBytes;
  private final byte[] string;
  private final byte[] pointers;
  private final byte[] entries;

  private final ByteArrayDataInput in = new ByteArrayDataInput();
  private final BytesRefBuilder term = new BytesRefBuilder();

  /** An uncompressed sorted array. */
  static StringDictionary plain(Terms terms) throws IOException {
    return new StringDictionary(terms, Layout.PLAIN, 1);
  }

  static StringDictionary blocked(Terms terms, int termsPerBlock) throws IOException {
    return new StringDictionary(terms, Layout.BLOCKED, termsPerBlock);
  }

  static StringDictionary frontCoded(Terms terms, int termsPerBlock) throws IOException {
    return new StringDictionary(terms, Layout.FRONT_CODED, termsPerBlock);
  }

  private StringDictionary(Terms terms, Layout layout, int termsPerBlock) throws IOException {
    this.layout = layout;
    this.termsPerBlock = termsPerBlock;
    blocks = Math.toIntExact((terms.size() + termsPerBlock - 1) / termsPerBlock);
    int[] starts = new int[blocks];
    ByteBuffersDataOutput text = new ByteBuffersDataOutput();
    ByteBuffersDataOutput table = new ByteBuffersDataOutput();
    TermsEnum all = terms.iterator();
    int postings = 0;
    int ord = 0;
    for (BytesRef next = all.next(); next != null; next = all.next(), ord++) {
      int prefix = 0;
      if (ord % termsPerBlock == 0) {
        starts[ord / termsPerBlock] = Math.toIntExact(text.size());
      } else if (layout == Layout.FRONT_CODED) {
        prefix = StringHelper.bytesDifference(term.get(), next);
        text.writeVInt(prefix);
      }
      if (layout != Layout.PLAIN) {
        text.writeVInt(next.length - prefix);
      }
      text.writeBytes(next.bytes, next.offset + prefix, next.length - prefix);
      term.copyBytes(next);
      table.writeInt(all.docFreq());
      table.writeInt(postings);
      postings += all.docFreq();
    }
    string = text.toArrayCopy();
    entries = table.toArrayCopy();
    pointerBytes = DictionaryFormulas.pointerBytes(string.length);
    pointers = new byte[blocks * pointerBytes];
    for (int i = 0; i < pointers.length; i++) {
      pointers[i] = (byte) (starts[i / pointerBytes] >>> (i % pointerBytes * Byte.SIZE));
    }
    in.reset(string);
  }

  long bytes() {
    return (long) string.length + pointers.length + entries.length;
  }

  /** The terms with their lengths, if the layout has any. */
  byte[] string() {
    return string;
  }

  /** Returns a term's document frequency, or 0 if it is absent. */
  int docFreq(BytesRef target) {
    int low = 0;
    for (int high = blocks - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (compareFirst(middle, target) <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    int ord =
        layout == Layout.PLAIN ? (compareFirst(low, target) == 0 ? low : -1) : scan(low, target);
    return ord < 0 ? 0 : (int) BitUtil.VH_LE_INT.get(entries, ord * DictionaryFormulas.ENTRY_BYTES);
  }

  private int compareFirst(int block, BytesRef target) {
    in.setPosition(start(block));
    int length = layout == Layout.PLAIN ? start(block + 1) - in.getPosition() : in.readVInt();
    int from = in.getPosition();
    return Arrays.compareUnsigned(
        string, from, from + length, target.bytes, target.offset, target.offset + target.length);
  }

  /** Returns the ordinal of the target, or -1 if the block does not hold it. */
  private int scan(int block, BytesRef target) {
    in.setPosition(start(block));
    for (int i = 0; i < termsPerBlock && !in.eof(); i++) {
      int prefix = layout == Layout.FRONT_CODED && i > 0 ? in.readVInt() : 0;
      int suffix = in.readVInt();
      term.grow(prefix + suffix);
      in.readBytes(term.bytes(), prefix, suffix);
      term.setLength(prefix + suffix);
      int order = term.get().compareTo(target);
      if (order >= 0) {
        return order == 0 ? block * termsPerBlock + i : -1;
      }
    }
    return -1;
  }

  private int start(int block) {
    if (block == blocks) {
      return string.length;
    }
    int start = 0;
    for (int i = 0; i < pointerBytes; i++) {
      start |= (pointers[block * pointerBytes + i] & 0xFF) << (i * Byte.SIZE);
    }
    return start;
  }
}
