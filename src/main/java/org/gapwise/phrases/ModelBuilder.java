package org.gapwise.phrases;

import static org.gapwise.phrases.Codebook.FIRST_GROUP;
import static org.gapwise.phrases.Codebook.MAX_GROUPS;
import static org.gapwise.phrases.Codebook.MAX_GROUP_SIZE;
import static org.gapwise.phrases.Codebook.MAX_SYMBOL_BITS;

import java.util.Arrays;
import org.gapwise.bits.Words;
import org.gapwise.codes.Huffman;

/** Sorts counted phrases into the groups of a {@link Codebook}, and gives those their codes. */
final class ModelBuilder {
  /** A use weighs this much, and what was never seen weighs one, so that it can still be coded. */
  private static final int WEIGHT = 4;

  private static final int COUNT_BITS = 32;
  private static final int ID_BITS = 24;

  private final PhraseCounts phrases;

  /** The length, inverted count and id of each phrase, in that order of significance. */
  private final long[] order;

  /** The weight of all phrases before each place in the order. */
  private final long[] weightBefore;

  private ModelBuilder(PhraseCounts phrases, int[] ids) {
    this.phrases = phrases;
    order = new long[ids.length];
    for (int i = 0; i < ids.length; i++) {
      long rank = (long) phrases.length(ids[i]) << COUNT_BITS;
      order[i] = (rank | (Integer.MAX_VALUE - phrases.count(ids[i]))) << ID_BITS | ids[i];
    }
    Arrays.sort(order);
    weightBefore = new long[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      weightBefore[i + 1] = weightBefore[i] + weight(phrases.count(id(i)));
    }
  }

  /**
   * Builds a model.
   *
   * @param ids the phrases to take, among them every single byte
   * @param copies the uses of each symbol below {@link Codebook#FIRST_GROUP}
   * @param distances the uses of each bucket of distances
   */
  static Model build(PhraseCounts phrases, int[] ids, int[] copies, int[] distances) {
    return new ModelBuilder(phrases, ids).build(copies, distances);
  }

  private Model build(int[] copies, int[] distances) {
    // A group takes at least one entry of the decoding table from the others, and its description.
    double groupCost = (weightBefore[order.length] >>> MAX_SYMBOL_BITS) / 2.0 + 8 * WEIGHT;
    char[] sizes = groupSizes(groupCost);
    while (sizes.length > MAX_GROUPS) {
      groupCost *= 2;
      sizes = groupSizes(groupCost);
    }
    byte[] lengths = new byte[sizes.length];
    long[] weights = Arrays.copyOf(weights(copies), FIRST_GROUP + sizes.length);
    for (int group = 0, first = 0; group < sizes.length; first += sizes[group++]) {
      lengths[group] = (byte) phrases.length(id(first));
      weights[FIRST_GROUP + group] = weightBefore[first + sizes[group]] - weightBefore[first];
    }
    Codebook book =
        new Codebook(
            lengths,
            sizes,
            Huffman.lengths(weights, MAX_SYMBOL_BITS),
            Huffman.lengths(weights(distances), Codebook.MAX_DISTANCE_BITS));
    byte[] text = new byte[book.phraseBytes()];
    for (int i = 0, at = 0; i < order.length; i++) {
      at += phrases.copy(id(i), text, at);
    }
    return new Model(book, text);
  }

  /** Doubles each group for as long as that costs fewer bits than a further group would. */
  private char[] groupSizes(double groupCost) {
    char[] sizes = new char[order.length];
    int groups = 0;
    for (int first = 0, end = 0; first < order.length; first += sizes[groups++]) {
      while (end < order.length && phrases.length(id(end)) == phrases.length(id(first))) {
        end++;
      }
      int size = 1;
      while (first + size < end && size < MAX_GROUP_SIZE) {
        int more = Math.min(size, end - first - size);
        if (lossOfJoining(first, size, more) > groupCost) {
          break;
        }
        size += more;
      }
      sizes[groups] = (char) size;
    }
    return Arrays.copyOf(sizes, groups);
  }

  /** Returns the bits lost if a group and the {@code more} phrases after it share a codeword. */
  private double lossOfJoining(int first, int size, int more) {
    double a = weightBefore[first + size] - weightBefore[first];
    double b = weightBefore[first + size + more] - weightBefore[first + size];
    double apart = (a * Math.log((a + b) / a) + b * Math.log((a + b) / b)) / Math.log(2);
    return a + b - apart + b * (Words.width(size - 1L) - Words.width(more - 1L));
  }

  private int id(int place) {
    return (int) (order[place] & Words.mask(ID_BITS));
  }

  private static long[] weights(int[] counts) {
    long[] weights = new long[counts.length];
    Arrays.setAll(weights, i -> weight(counts[i]));
    return weights;
  }

  private static long weight(int count) {
    return (long) WEIGHT * count + 1;
  }
}
