package org.gapwise.postings;

import org.apache.lucene.util.IntsRefBuilder;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Coders;
import org.gapwise.codes.Fold;
import org.gapwise.codes.Run;
import org.gapwise.postings.Tally.Part;

/**
 * Writes what a dictionary block knows of its terms' lists: the statistics and places of the long
 * ones, and then the short ones themselves. Those are laid out in columns, so that none needs a
 * pointer, header or padding of its own. {@link ListTableReader} reads it.
 */
final class ListTableWriter {
  /** The low bits of the gamma code of a file pointer. */
  static final int POINTER_SHIFT = 24;

  private final ListShape shape;
  private final Features features;
  private final TallyWriter tally;

  private final BitWriter longLists = new BitWriter();
  private int longCount;
  private int lastDocFreq;

  /** The number of short lists before the last long one. */
  private int shortsPassed;

  private final IntsRefBuilder docFreqs = new IntsRefBuilder();
  private final IntsRefBuilder repeats = new IntsRefBuilder();
  private final IntsRefBuilder firstDocs = new IntsRefBuilder();
  private final IntsRefBuilder foldedDocs = new IntsRefBuilder();
  private final IntsRefBuilder gaps = new IntsRefBuilder();
  private final IntsRefBuilder freqs = new IntsRefBuilder();

  ListTableWriter(ListShape shape, Features features, TallyWriter tally) {
    this.shape = shape;
    this.features = features;
    this.tally = tally;
  }

  /** Returns the low bits of the gamma code of a long list's size, given the last one's or 0. */
  static int docFreqShift(ListShape shape, int lastDocFreq) {
    return Words.width(shape.shortDocs() | lastDocFreq >>> 1);
  }

  /** Adds a short list, given its gaps and frequencies less one. */
  void addShort(int docFreq, long totalTermFreq, int[] listGaps, int[] listFreqs) {
    docFreqs.append(docFreq - 1);
    if (features.freqs()) {
      repeats.append((int) (totalTermFreq - docFreq));
    }
    if (firstDocs.length() > 0) {
      foldedDocs.append(Fold.fold(listGaps[0], firstDocs.intAt(firstDocs.length() - 1)));
    }
    firstDocs.append(listGaps[0]);
    for (int i = 1; i < docFreq; i++) {
      gaps.append(listGaps[i]);
    }
    // The total implies the last frequency, and all of them if the term never repeats.
    for (int i = 0; totalTermFreq > docFreq && i < docFreq - 1; i++) {
      freqs.append(listFreqs[i]);
    }
  }

  /** Adds a long list, given its size in each file. */
  void addLong(int docFreq, long totalTermFreq, long docBytes, long positionBytes) {
    longCount++;
    longLists.writeGamma(docFreqs.length() - shortsPassed);
    shortsPassed = docFreqs.length();
    longLists.writeGamma(docFreq - 1, docFreqShift(shape, lastDocFreq));
    lastDocFreq = docFreq;
    if (features.freqs()) {
      longLists.writeGamma(totalTermFreq - docFreq, Words.width(docFreq) - 1);
    }
    longLists.writeGamma(docBytes, Words.width(docFreq));
    if (features.positions()) {
      longLists.writeGamma(positionBytes, Words.width(totalTermFreq));
    }
  }

  /** Writes the lists added since the last call, whose data starts at the given pointers. */
  void write(ListCoders coders, long docStart, long positionStart, BitWriter out) {
    out.writeGamma(longCount);
    if (longCount > 0) {
      out.writeGamma(docStart, POINTER_SHIFT);
    }
    if (features.positions()) {
      out.writeGamma(positionStart, POINTER_SHIFT);
    }
    out.append(longLists);
    Coders.SMALLEST.write(docFreqs.ints(), docFreqs.length(), out);
    Coders.SMALLEST.write(repeats.ints(), repeats.length(), out);
    if (firstDocs.length() > 0) {
      int start = out.size();
      writeFirstDocs(coders.shortDocs(), out);
      writeRun(Part.DOCS, coders.shortDocs(), gaps.ints(), gaps.length(), out);
      writeRun(Part.FREQS, coders.freqs(), freqs.ints(), freqs.length(), out);
      tally.add(Part.SHORT_LISTS, out.size() - start);
    }
    docFreqs.clear();
    repeats.clear();
    longLists.clear();
    longCount = 0;
    lastDocFreq = 0;
    shortsPassed = 0;
    firstDocs.clear();
    foldedDocs.clear();
    gaps.clear();
    freqs.clear();
  }

  /** Neighbouring terms, such as serial keys, often start in neighbouring documents. */
  private void writeFirstDocs(Coder coder, BitWriter out) {
    int count = firstDocs.length();
    Run plain = coder.choose(firstDocs.ints(), count);
    int width = Words.width(firstDocs.intAt(0));
    int[] folded = foldedDocs.ints();
    if (count > 1
        && ShortLists.WIDTH_BITS + width + coder.choose(folded, count - 1).bits() < plain.bits()) {
      out.write(1, 1);
      out.write(width, ShortLists.WIDTH_BITS);
      out.write(firstDocs.intAt(0), width);
      writeRun(Part.DOCS, coder, folded, count - 1, out);
    } else {
      out.write(0, 1);
      plain.write(firstDocs.ints(), count, out);
      tally.addRun(Part.DOCS, plain.code());
    }
  }

  private void writeRun(Part part, Coder coder, int[] values, int count, BitWriter out) {
    if (count > 0) {
      tally.addRun(part, coder.write(values, count, out));
    }
  }
}
