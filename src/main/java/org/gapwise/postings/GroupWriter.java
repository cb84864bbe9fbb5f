package org.gapwise.postings;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Run;
import org.gapwise.postings.Tally.Part;

/**
 * Writes the documents and frequencies of long lists. It holds back one group of blocks, so that
 * their skip table and impacts can go before them. {@link SkipCursor} reads the groups, and {@link
 * DocCursor} and {@link FreqCursor} the blocks.
 */
final class GroupWriter {
  private final IndexOutput out;
  private final Features features;
  private final TallyWriter tally;

  private final BitWriter blocks = new BitWriter();
  private final BitWriter table = new BitWriter();
  private final BitWriter impacts = new BitWriter();
  private final ImpactSet groupSet = new ImpactSet();

  // Where each block ends in each stream, counted from the start of the group.
  private final int[] docEnds;
  private final int[] byteEnds;
  private final long[] positionEnds;
  private final int[] impactEnds;
  private int size;

  GroupWriter(IndexOutput out, ListShape shape, Features features, TallyWriter tally) {
    this.out = out;
    this.features = features;
    this.tally = tally;
    docEnds = new int[shape.groupBlocks()];
    byteEnds = new int[shape.groupBlocks()];
    positionEnds = new long[shape.groupBlocks()];
    impactEnds = new int[shape.groupBlocks()];
  }

  /** Adds a block, given its gaps and frequencies less one, and the size of its positions. */
  void addBlock(
      ListCoders coders, int[] gaps, int[] freqs, int count, ImpactSet set, long positionBytes)
      throws IOException {
    if (size == docEnds.length) {
      flush(true);
    }
    int span = count;
    for (int i = 0; i < count; i++) {
      span += gaps[i];
    }
    // The skip table alone tells that documents are consecutive.
    if (span > count) {
      writeRun(Part.DOCS, coders.docs(), gaps, count);
    }
    if (features.freqs()) {
      writeRun(Part.FREQS, coders.freqs(), freqs, count);
    }
    tally.add(Part.DOCS, -blocks.size() & 7);
    blocks.align();
    if (features.impacts()) {
      set.write(features.freqs(), impacts);
      groupSet.addAll(set);
    }
    docEnds[size] = span + (size == 0 ? 0 : docEnds[size - 1]);
    byteEnds[size] = blocks.byteSize();
    positionEnds[size] = positionBytes + (size == 0 ? 0 : positionEnds[size - 1]);
    impactEnds[size] = impacts.size();
    size++;
  }

  private void writeRun(Part part, Coder coder, int[] values, int count) {
    Run run = coder.choose(values, count);
    run.write(values, count, blocks);
    tally.add(part, run.bits());
    tally.addRun(part, run.code());
  }

  /**
   * Writes the blocks held back.
   *
   * @param sized false for a list of one block, whose sizes the dictionary gives
   */
  void flush(boolean sized) throws IOException {
    long start = out.getFilePointer();
    if (size > 1 && features.impacts()) {
      groupSet.write(features.freqs(), impacts);
    }

    int last = size - 1;
    out.writeVInt(docEnds[last]);
    if (sized) {
      out.writeVInt(byteEnds[last]);
      if (features.positions()) {
        out.writeVLong(positionEnds[last]);
      }
    }
    if (features.impacts()) {
      out.writeVInt(impacts.byteSize());
    }
    int impactWidth = Words.width((long) impacts.byteSize() * Byte.SIZE);
    for (int i = 0; i < last; i++) {
      table.write(docEnds[i], Words.width(docEnds[last]));
      table.write(byteEnds[i], Words.width(byteEnds[last]));
      table.write(positionEnds[i], Words.width(positionEnds[last]));
      table.write(impactEnds[i], impactWidth);
    }
    if (size > 1) {
      table.write(impactEnds[last], impactWidth);
    }
    table.writeTo(out);
    impacts.writeTo(out);
    tally.add(Part.SKIP, (out.getFilePointer() - start) * Byte.SIZE);
    blocks.writeTo(out);

    size = 0;
    groupSet.clear();
    blocks.clear();
    table.clear();
    impacts.clear();
  }
}
