package org.gapwise.eval.study.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.IntsRefBuilder;
import org.gapwise.eval.console.Progress;

/** The posting lists of a field as blocks of the values that Gapwise stores, a list at a time. */
record Blocks(Terms terms, int documents) {
  /** Receives blocks. */
  interface Sink {
    void accept(int docFreq, Stream stream, Block block);
  }

  /** Reads lists in the order of their terms, until they have had so many positions. */
  void read(long maxPositions, Sink sink) throws IOException {
    IntsRefBuilder gaps = new IntsRefBuilder();
    IntsRefBuilder frequencies = new IntsRefBuilder();
    IntsRefBuilder positions = new IntsRefBuilder();
    TermsEnum all = terms.iterator();
    PostingsEnum list = null;
    long total = Math.min(maxPositions, terms.getSumTotalTermFreq());
    try (Progress progress = Progress.start("Coding postings", total)) {
      for (long done = 0; done < total && all.next() != null; done += all.totalTermFreq()) {
        list = all.postings(list, PostingsEnum.POSITIONS);
        for (int last = -1; list.nextDoc() != NO_MORE_DOCS; last = list.docID()) {
          gaps.append(list.docID() - last - 1);
          frequencies.append(list.freq() - 1);
          for (int i = 0, previous = 0; i < list.freq(); i++) {
            int position = list.nextPosition();
            positions.append(position - previous);
            previous = position;
          }
        }
        int docFreq = all.docFreq();
        cut(docFreq, Stream.GAPS, gaps, (double) documents / docFreq - 1, sink);
        cut(docFreq, Stream.FREQUENCIES, frequencies, mean(frequencies), sink);
        cut(docFreq, Stream.POSITIONS, positions, mean(positions), sink);
        progress.step(all.totalTermFreq());
      }
    }
  }

  private static double mean(IntsRefBuilder values) {
    return Arrays.stream(values.ints(), 0, values.length()).average().orElseThrow();
  }

  private static void cut(int docFreq, Stream stream, IntsRefBuilder list, double mean, Sink sink) {
    for (int from = 0; from < list.length(); from += Block.SIZE) {
      int[] values =
          Arrays.copyOfRange(list.ints(), from, Math.min(list.length(), from + Block.SIZE));
      sink.accept(
          docFreq, stream, new Block(values, mean, stream == Stream.POSITIONS && from == 0));
    }
    list.clear();
  }
}
