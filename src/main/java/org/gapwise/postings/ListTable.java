package org.gapwise.postings;

import java.io.IOException;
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

  private static final int[] NOTHING = {};

  private final ListShape shape;
  private final Features features;
  private final BitReader bits = new BitReader();

  // The statistics: for each term its documents less one, and its repeats if it may be short.
  private int[] docFreqs = NOTHING;
  private int[] repeats = NOTHING;

  /** Triples of a total frequency and the pointers that follow a long list, after one of starts. */
  private long[] longLists = {};

  private long sharedPositionStart;

  // The columns of the short lists, and their lengths.
  private boolean shortListsDecoded;
  private int[] firstDocs = NOTHING;
  private int[] gaps = NOTHING;
  private int[] freqs = NOTHING;
  private int shortLists;
  private int gapCount;
  private int freqCount;
  private int sharedPositions;

  // A term, and how much of each column and file the terms before it take.
  private int term;
  private int repeatIndex;
  private int longIndex;
  private int gapIndex;
  private int freqIndex;
  private int positionIndex;

  /** Creates a table for the lists that {@code reader} reads. */
  public ListTable(PostingsReader reader) {
    shape = reader.shape();
    features = reader.features();
  }

  /** Loads the table of {@code terms} terms from the next {@code length} bytes. */
  public void load(IndexInput in, int length, int terms) throws IOException {
    bits.load(in, length);
    docFreqs = Kernels.fit(docFreqs, terms);
    Run.read(bits, docFreqs, terms);
    int candidates = 0;
    int signs = 0;
    for (int i = 0; i < terms; i++) {
      candidates += docFreqs[i] < shape.shortDocs() ? 1 : 0;
      signs |= docFreqs[i] | (docFreqs[i] + 1);
    }
    if (features.freqs()) {
      repeats = Kernels.fit(repeats, candidates);
      Run.read(bits, repeats, candidates);
      for (int i = 0; i < candidates; i++) {
        signs |= repeats[i];
      }
    }
    if (signs < 0) {
      throw new CorruptIndexException("a term has a negative frequency", in);
    }

    // Walking past every term measures the columns.
    rewind();
    moveTo(terms);
    shortLists = terms - longIndex;
    gapCount = gapIndex;
    freqCount = freqIndex;
    sharedPositions = positionIndex;
    shortListsDecoded = false;
    readLongLists(longIndex);
    rewind();
  }

  private void readLongLists(int count) {
    long docEnd = count > 0 ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    long positionEnd = features.positions() ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    if (longLists.length < 3 * count + 3) {
      longLists = new long[3 * count + 12];
    }
    longLists[1] = docEnd;
    longLists[2] = positionEnd;
    rewind();
    for (int next = 3; next <= 3 * count; moveTo(term + 1)) {
      if (!isShort()) {
        int docFreq = docFreqs[term] + 1;
        int width = Words.width(docFreq);
        long total = docFreq + (features.freqs() ? bits.readGamma(width - 1) : 0);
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
    repeatIndex = 0;
    longIndex = 0;
    gapIndex = 0;
    freqIndex = 0;
    positionIndex = 0;
  }

  private void moveTo(int target) {
    if (target < term) {
      rewind();
    }
    for (; term < target; term++) {
      int more = docFreqs[term];
      if (isShort()) {
        gapIndex += more;
        freqIndex += repeats() > 0 ? more : 0;
        positionIndex += more + 1 + repeats();
      } else {
        longIndex++;
      }
      repeatIndex += more < shape.shortDocs() ? 1 : 0;
    }
  }

  private boolean isShort() {
    return docFreqs[term] < shape.shortDocs() && repeats() < shape.shortRepeats();
  }

  private int repeats() {
    return features.freqs() ? repeats[repeatIndex] : 0;
  }

  /** Returns the number of documents of the block's term at {@code index}. */
  public int docFreq(int index) {
    return docFreqs[index] + 1;
  }

  /** Returns the total frequency of the block's term at {@code index}. */
  public long totalTermFreq(int index) {
    moveTo(index);
    return isShort() ? docFreq(index) + repeats() : longLists[3 * longIndex + 3];
  }

  /** Describes the list of the block's term at {@code index}, which is {@code termLength} long. */
  public void describe(int index, int termLength, ListState list) {
    list.docFreq = docFreq(index);
    list.totalTermFreq = totalTermFreq(index);
    list.termLength = termLength;
    if (isShort()) {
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
    if (!shortListsDecoded) {
      decodeShortLists();
    }
    int[] list = new int[2 * docFreq];
    list[0] = firstDocs[term - longIndex];
    int repeatsLeft = repeats();
    for (int i = 1; i < docFreq; i++) {
      list[i] = list[i - 1] + gaps[gapIndex + i - 1] + 1;
      int repeated = repeats() > 0 ? freqs[freqIndex + i - 1] : 0;
      list[docFreq + i - 1] = repeated + 1;
      repeatsLeft -= repeated;
    }
    list[2 * docFreq - 1] = repeatsLeft + 1;
    return list;
  }

  private void decodeShortLists() {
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
    if (gapCount > 0) {
      gaps = Kernels.fit(gaps, gapCount);
      Run.read(bits, gaps, gapCount);
    }
    if (freqCount > 0) {
      freqs = Kernels.fit(freqs, freqCount);
      Run.read(bits, freqs, freqCount);
    }
    shortListsDecoded = true;
  }
}
