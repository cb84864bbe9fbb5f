package org.gapwise.postings;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.bits.Words;
import org.gapwise.codes.Fold;
import org.gapwise.codes.Run;

/**
 * Reads what {@link ListTableWriter} wrote for one dictionary block. The statistics are decoded on
 * loading, and the short lists only once one of them is asked for.
 */
public final class ListTable {
  /** The bits that give the width of the first document of a folded column. */
  static final int WIDTH_BITS = 5;

  private static final int LONG = -1;
  private static final int[] NOTHING = {};

  private final ListShape shape;
  private final Features features;
  private final int maxDoc;
  private final BitReader bits = new BitReader();

  private int terms;

  /** For each term, its documents less one. */
  private int[] docFreqs = NOTHING;

  /** For each term, what its total frequency exceeds its documents by, or {@link #LONG}. */
  private int[] repeats = NOTHING;

  /** Triples of a total frequency and the pointers that follow a long list, after one of starts. */
  private long[] longLists = {};

  private long sharedPositionStart;

  // The columns of the short lists.
  private boolean shortListsDecoded;
  private int[] firstDocs = NOTHING;
  private int[] gaps = NOTHING;
  private int[] freqs = NOTHING;
  private int shortLists;
  private int sharedPositions;

  // A term, and how much of each column and file the terms before it take.
  private int term;
  private int longIndex;
  private int gapIndex;
  private int freqIndex;
  private int positionIndex;

  /** Creates a table for the lists that {@code reader} reads. */
  public ListTable(PostingsReader reader) {
    shape = reader.shape();
    features = reader.features();
    maxDoc = reader.maxDoc();
  }

  /** Loads the table of {@code terms} terms from the next {@code length} bytes. */
  public void load(IndexInput in, int length, int terms) throws IOException {
    bits.load(in, length);
    docFreqs = Kernels.fit(docFreqs, terms);
    Run.read(bits, docFreqs, terms);
    int longCount = readRepeats(terms);
    if (longCount < 0) {
      throw new CorruptIndexException("a term has a negative frequency", in);
    }
    readLongLists(longCount);
    shortLists = terms - longCount;
    shortListsDecoded = false;
    this.terms = terms;
    rewind();
  }

  /** Returns the number of long lists, or a negative number if the columns are damaged. */
  private int readRepeats(int terms) {
    // Masks stand for branches here, since short and long lists mix unpredictably.
    int stored = 0;
    for (int i = 0; i < terms; i++) {
      stored += (docFreqs[i] - shape.shortDocs()) >>> 31;
    }
    repeats = Kernels.fit(repeats, terms);
    if (features.freqs()) {
      Run.read(bits, repeats, stored);
    } else {
      Arrays.fill(repeats, 0, stored, 0);
    }
    int longCount = 0;
    int signs = 0;
    for (int i = terms - 1; i >= 0; i--) {
      int ifStored = (docFreqs[i] - shape.shortDocs()) >> 31;
      stored += ifStored;
      int value = repeats[stored] & ifStored;
      repeats[i] = value | ~(ifStored & ((value - shape.shortRepeats()) >> 31));
      longCount += repeats[i] >>> 31;
      signs |= value | docFreqs[i] | (docFreqs[i] + 1);
    }
    return signs < 0 ? -1 : longCount;
  }

  private void readLongLists(int count) {
    long docEnd = count > 0 ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    long positionEnd = features.positions() ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    if (longLists.length < 3 * count + 3) {
      longLists = new long[3 * count + 12];
    }
    longLists[1] = docEnd;
    longLists[2] = positionEnd;
    for (int i = 0, next = 3; next <= 3 * count; i++) {
      if (repeats[i] == LONG) {
        int width = Words.width(docFreq(i));
        long total = docFreq(i) + (features.freqs() ? bits.readGamma(width - 1) : 0);
        docEnd += bits.readGamma(width);
        positionEnd += features.positions() ? bits.readGamma(Words.width(total)) : 0;
        longLists[next++] = total;
        longLists[next++] = docEnd;
        longLists[next++] = positionEnd;
      }
    }
    sharedPositionStart = positionEnd;
  }

  private void rewind() {
    term = 0;
    longIndex = 0;
    gapIndex = 0;
    freqIndex = 0;
    positionIndex = 0;
  }

  private void moveTo(int target) {
    if (target < term) {
      rewind();
    }
    for (int i = term; i < target; i++) {
      int ifShort = ~(repeats[i] >> 31);
      longIndex += ifShort + 1;
      gapIndex += docFreqs[i] & ifShort;
      freqIndex += docFreqs[i] & (-repeats[i] >> 31);
      positionIndex += (docFreqs[i] + 1 + repeats[i]) & ifShort;
    }
    term = target;
  }

  /** Returns the number of documents of the block's term at {@code index}. */
  public int docFreq(int index) {
    return docFreqs[index] + 1;
  }

  /** Returns the total frequency of the block's term at {@code index}. */
  public long totalTermFreq(int index) {
    if (repeats[index] != LONG) {
      return (long) docFreq(index) + repeats[index];
    }
    moveTo(index);
    return longLists[3 * longIndex + 3];
  }

  /** Describes the list of the block's term at {@code index}, which is {@code termLength} long. */
  public void describe(int index, int termLength, ListState list) {
    list.docFreq = docFreq(index);
    list.totalTermFreq = totalTermFreq(index);
    list.termLength = termLength;
    if (repeats[index] != LONG) {
      if (!shortListsDecoded) {
        decodeShortLists();
      }
      moveTo(index);
      list.shortList = shortList(list.docFreq);
      list.positionStart = sharedPositionStart;
      list.sharedPositions = sharedPositions;
      list.firstPosition = positionIndex;
    } else {
      int previous = 3 * longIndex;
      list.shortList = ListState.LONG_LIST;
      list.docStart = longLists[previous + 1];
      list.docLength = longLists[previous + 4] - list.docStart;
      list.positionStart = longLists[previous + 2];
      list.positionLength = longLists[previous + 5] - list.positionStart;
    }
  }

  private int[] shortList(int docFreq) {
    int[] list = new int[2 * docFreq];
    list[0] = firstDocs[term - longIndex];
    int repeatsLeft = repeats[term];
    for (int i = 1; i < docFreq; i++) {
      list[i] = list[i - 1] + gaps[gapIndex + i - 1] + 1;
      int repeated = repeats[term] > 0 ? freqs[freqIndex + i - 1] : 0;
      list[docFreq + i - 1] = repeated + 1;
      repeatsLeft -= repeated;
    }
    list[2 * docFreq - 1] = repeatsLeft + 1;
    for (int i = 0; i < docFreq; i++) {
      if (list[i] < 0 || list[i] >= maxDoc) {
        throw new IllegalStateException("damaged data: the segment has no document " + list[i]);
      }
    }
    return list;
  }

  private void decodeShortLists() {
    // Walking past every term measures the columns.
    moveTo(terms);
    sharedPositions = positionIndex;
    firstDocs = Kernels.fit(firstDocs, shortLists);
    if (bits.read(1) == 0) {
      Run.read(bits, firstDocs, shortLists);
    } else {
      int doc = (int) bits.read((int) bits.read(WIDTH_BITS));
      Run.read(bits, firstDocs, shortLists - 1);
      for (int i = 0; i < shortLists; i++) {
        int next = Fold.unfold(firstDocs[i], doc);
        firstDocs[i] = doc;
        doc = next;
      }
    }
    if (gapIndex > 0) {
      gaps = Kernels.fit(gaps, gapIndex);
      Run.read(bits, gaps, gapIndex);
    }
    if (freqIndex > 0) {
      freqs = Kernels.fit(freqs, freqIndex);
      Run.read(bits, freqs, freqIndex);
    }
    shortListsDecoded = true;
  }
}
