package org.gapwise.terms;

import java.util.Arrays;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Coder;

/** Writes the terms of a dictionary block, as {@link TermBlock} reads them. */
final class TermBlockWriter {
  private final TermCode code;
  private final Coder columns;
  private final int[] prefixes;
  private final int[] steps;
  private final int[] restBits;
  private final BitWriter rests = new BitWriter();
  private int size;

  TermBlockWriter(TermCode code, DictionaryShape shape) {
    this.code = code;
    columns = shape.columns();
    prefixes = new int[shape.termsPerBlock()];
    steps = new int[shape.termsPerBlock()];
    restBits = new int[shape.termsPerBlock()];
  }

  int size() {
    return size;
  }

  /** Adds the term that {@code front} is on. */
  void add(FrontCoder front) {
    int start = rests.size();
    code.write(front.term(), front.restStart(), rests);
    prefixes[size] = front.prefix();
    steps[size] = front.step();
    restBits[size++] = rests.size() - start;
  }

  /** Writes the terms added since the last call. */
  void write(BitWriter out) {
    writeAboveLeast(prefixes, out);
    columns.write(steps, size, out);
    writeAboveLeast(restBits, out);
    out.append(rests);
    rests.clear();
    size = 0;
  }

  private void writeAboveLeast(int[] column, BitWriter out) {
    int least = Arrays.stream(column, 0, size).min().orElseThrow();
    for (int i = 0; i < size; i++) {
      column[i] -= least;
    }
    out.writeGamma(least);
    columns.write(column, size, out);
  }
}
