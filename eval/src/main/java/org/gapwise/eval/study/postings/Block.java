package org.gapwise.eval.study.postings;

/**
 * Up to {@link #SIZE} values of one stream of one term.
 *
 * @param termMean the mean of the term's values in this stream
 * @param storesMean whether a parameter modelled on that mean must be stored with this block,
 *     because the dictionary's statistics do not imply it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Block(int[] values, double termMean, boolean storesMean) {
  static final int SIZE = 128;
}
