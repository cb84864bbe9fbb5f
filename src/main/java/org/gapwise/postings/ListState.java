package org.gapwise.postings;

import org.apache.lucene.index.OrdTermState;
import org.apache.lucene.index.TermState;

/** Everything needed to read a term's postings without going back to the dictionary. */
public final class ListState extends OrdTermState {
  static final int[] LONG_LIST = {};

  int docFreq;
  long totalTermFreq;

  /** Offsets are stored against the length of the term in bytes. */
  int termLength;

  /**
   * For a short list, its documents and then their frequencies; otherwise {@link #LONG_LIST}. The
   * array is never changed once it is set here, so copies of a state share it.
   */
  int[] shortList = LONG_LIST;

  long docStart;
  long docLength;
  long positionStart;
  long positionLength;

  /** Short lists share a run of positions: how many it has, and how many precede this list's. */
  int sharedPositions;

  int firstPosition;

  /** Creates a state to be filled in. */
  public ListState() {}

  /** Returns the number of documents in the list. */
  public int docFreq() {
    return docFreq;
  }

  /** Returns the sum of the list's frequencies, each 1 if the field has none. */
  public long totalTermFreq() {
    return totalTermFreq;
  }

  /** Describes a long list, given where it starts and ends in each file. */
  public void setLong(
      int docs, long total, long docsFrom, long docsTo, long positionsFrom, long positionsTo) {
    docFreq = docs;
    totalTermFreq = total;
    shortList = LONG_LIST;
    docStart = docsFrom;
    docLength = docsTo - docsFrom;
    positionStart = positionsFrom;
    positionLength = positionsTo - positionsFrom;
  }

  /** Names the list's term. */
  public void setTerm(long ordinal, int length) {
    ord = ordinal;
    termLength = length;
  }

  boolean isShort() {
    return shortList.length > 0;
  }

  @Override
  public void copyFrom(TermState other) {
    super.copyFrom(other);
    ListState state = (ListState) other;
    docFreq = state.docFreq;
    totalTermFreq = state.totalTermFreq;
    termLength = state.termLength;
    shortList = state.shortList;
    docStart = state.docStart;
    docLength = state.docLength;
    positionStart = state.positionStart;
    positionLength = state.positionLength;
    sharedPositions = state.sharedPositions;
    firstPosition = state.firstPosition;
  }

  @Override
  public String toString() {
    return "ListState(ord=" + ord + ", docFreq=" + docFreq + ", ttf=" + totalTermFreq + ")";
  }
}
