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
 * Reads what {@link ListTableWriter} wrote for one dictionary block. It walks the terms only as far
 * as the one asked for, and decodes the short lists only once one of them is wanted.
 */
public final class ListTable {
  /** The bits that give the width of the first document of a folded column. */
  static final int WIDTH_BITS = 5;

  private static final int[] NOTHING = {};

  private final ListShape shape;
  private final Features features;
  private final int maxDoc;
  private final BitReader bits = new BitReader();

  private int terms;

  /** For each term, its documents less one. */
  private int[] docFreqs = NOTHING;

  /** For each term of few documents, what its total frequency exceeds them by, up to a limit. */
  private int[] repeats = NOTHING;

  /** Whether each list is one document and nothing else, so that there is no need to walk. */
  private boolean onlyKeys;

  private boolean hasLongLists;
  private int pointersStart;

  // The columns of the short lists, and the positions that they share.
  private boolean shortListsDecoded;
  private int[] firstDocs = NOTHING;
  private final Column gaps = new Column();
  private final Column freqs = new Column();
  private int gapsStart;
  private long sharedPositionStart;
  private int sharedPositions;

  // The number of terms walked, and where they end in each column and file.
  private int walked;
  private int repeatCount;
  private int shortCount;
  private int gapCount;
  private int freqCount;
  private int positionCount;
  private long docEnd;
  private long positionEnd;

  // The last term walked. Only a long list has lengths.
  private boolean isShort;
  private long totalTermFreq;
  private long docLength;
  private long positionLength;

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
    int few = 0;
    int union = 0;
    for (int i = 0; i < terms; i++) {
      few += (docFreqs[i] - shape.shortDocs()) >>> 31;
      union |= docFreqs[i] | docFreq(i);
    }
    if (union < 0) {
      throw new CorruptIndexException("a term has a negative frequency", in);
    }
    onlyKeys = union == 1 && !features.freqs();
    hasLongLists = few < terms;
    if (features.freqs()) {
      repeats = Kernels.fit(repeats, terms);
      Run.read(bits, repeats, few);
      for (int i = 0; i < few && !hasLongLists; i++) {
        hasLongLists = repeats[i] >= shape.shortRepeats();
      }
    }
    pointersStart = bits.position();
    shortListsDecoded = false;
    this.terms = terms;
    rewind();
  }

  private void rewind() {
    bits.seek(pointersStart);
    docEnd = hasLongLists ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    positionEnd = features.positions() ? bits.readGamma(ListTableWriter.POINTER_SHIFT) : 0;
    walked = 0;
    repeatCount = 0;
    shortCount = 0;
    gapCount = 0;
    freqCount = 0;
    positionCount = 0;
  }

  /** Makes the term at {@code index} the last one walked. */
  private void walkTo(int index) {
    if (onlyKeys) {
      shortCount = index + 1;
      isShort = true;
      totalTermFreq = 1;
      return;
    }
    if (index + 1 < walked) {
      rewind();
    }
    for (; walked <= index; walked++) {
      int docFreq = docFreq(walked);
      boolean fewDocs = docFreq <= shape.shortDocs();
      int repeated = fewDocs && features.freqs() ? repeats[repeatCount++] : 0;
      if (repeated < 0) {
        throw new IllegalStateException("damaged data: a term has a negative frequency");
      }
      totalTermFreq = (long) docFreq + repeated;
      isShort = shape.isShort(docFreq, totalTermFreq);
      if (isShort) {
        shortCount++;
        gapCount += docFreq - 1;
        // A mask, because lists with and without repeats mix unpredictably.
        freqCount += (docFreq - 1) & (-repeated >> 31);
        positionCount += docFreq + repeated;
      } else {
        readLongList(docFreq);
      }
    }
  }

  private void readLongList(int docFreq) {
    int width = Words.width(docFreq);
    totalTermFreq = docFreq + (features.freqs() ? bits.readGamma(width - 1) : 0);
    docLength = bits.readGamma(width);
    positionLength = features.positions() ? bits.readGamma(Words.width(totalTermFreq)) : 0;
    docEnd += docLength;
    positionEnd += positionLength;
  }

  /** Returns the number of documents of the block's term at {@code index}. */
  public int docFreq(int index) {
    return docFreqs[index] + 1;
  }

  /** Returns the total frequency of the block's term at {@code index}. */
  public long totalTermFreq(int index) {
    walkTo(index);
    return totalTermFreq;
  }

  /** Describes the list of the block's term at {@code index}, which is {@code termLength} long. */
  public void describe(int index, int termLength, ListState list) {
    list.docFreq = docFreq(index);
    list.totalTermFreq = totalTermFreq(index);
    list.termLength = termLength;
    if (isShort) {
      if (!shortListsDecoded) {
        decodeShortLists();
        walkTo(index);
      }
      list.shortList = shortList(list.docFreq);
      list.positionStart = sharedPositionStart;
      list.sharedPositions = sharedPositions;
      list.firstPosition = positionCount - (int) totalTermFreq;
    } else {
      list.shortList = ListState.LONG_LIST;
      list.docStart = docEnd - docLength;
      list.docLength = docLength;
      list.positionStart = positionEnd - positionLength;
      list.positionLength = positionLength;
    }
  }

  private int[] shortList(int docFreq) {
    int[] list = new int[2 * docFreq];
    list[0] = firstDocs[shortCount - 1];
    int repeatsLeft = (int) totalTermFreq - docFreq;
    int others = docFreq - 1;
    if (others > 0) {
      int firstGap = gaps.fetch(bits, gapsStart, gapCount - others, others);
      int firstFreq =
          repeatsLeft == 0 ? -1 : freqs.fetch(bits, gaps.end(), freqCount - others, others);
      for (int i = 0; i < others; i++) {
        list[i + 1] = list[i] + gaps.get(firstGap + i) + 1;
        int repeated = firstFreq < 0 ? 0 : freqs.get(firstFreq + i);
        list[docFreq + i] = repeated + 1;
        repeatsLeft -= repeated;
      }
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
    // Walking past every term measures the columns, and ends where they begin.
    walkTo(terms - 1);
    sharedPositionStart = positionEnd;
    sharedPositions = positionCount;
    firstDocs = Kernels.fit(firstDocs, shortCount);
    if (bits.read(1) == 0) {
      Run.read(bits, firstDocs, shortCount);
    } else {
      int doc = (int) bits.read((int) bits.read(WIDTH_BITS));
      Run.read(bits, firstDocs, shortCount - 1);
      for (int i = 0; i < shortCount; i++) {
        int next = Fold.unfold(firstDocs[i], doc);
        firstDocs[i] = doc;
        doc = next;
      }
    }
    gapsStart = bits.position();
    gaps.reset(gapCount);
    freqs.reset(freqCount);
    shortListsDecoded = true;
  }
}
