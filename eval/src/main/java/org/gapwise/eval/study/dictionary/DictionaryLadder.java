package org.gapwise.eval.study.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.study.StudyIndex;
import org.gapwise.terms.FieldStats;
import org.jspecify.annotations.Nullable;

/**
 * One dictionary in every layout. Each holds the terms, their document frequencies and the way to
 * their postings.
 *
 * @param textBytes the terms alone, in UTF-8
 * @param overlongTerms the terms that a fixed width of 20 bytes would cut off
 * @param sortedArray the uncompressed dictionary that block sizes stand beside
 */
public record DictionaryLadder(
    long textBytes,
    long overlongTerms,
    List<Rung> layouts,
    Cost sortedArray,
    List<BlockSize> blockSizes) {
  private static final int TEXTBOOK_BLOCK = 4;
  private static final int[] BLOCK_SIZES = {4, 8, 12, 16, 20, 24, 32, 48, 64};

  /**
   * One layout.
   *
   * @param arithmetic whether the size was computed and not written
   * @param formulaBytes what the textbook's formula predicts, if it has one
   * @param lookupNanos null for a layout that was not written
   */
  public record Rung(
      String layout,
      long bytes,
      boolean arithmetic,
      @Nullable Long formulaBytes,
      @Nullable Double lookupNanos) {
    Rung(String layout, Cost cost, @Nullable Long formulaBytes) {
      this(layout, cost.bytes, false, formulaBytes, cost.lookupNanos);
    }
  }

  /** A dictionary's size, and the mean time to find one of its terms. */
  public record Cost(long bytes, double lookupNanos) {}

  /**
   * Both front-coded dictionaries at one block size.
   *
   * @param frontCodedTextBytes the textbook's string alone: suffixes and lengths
   */
  public record BlockSize(
      int termsPerBlock, long frontCodedTextBytes, Cost frontCoded, Cost gapwise) {}

  /** Measures the dictionary of an index of documents only, in Lucene's default format. */
  public static DictionaryLadder of(StudyIndex index) throws IOException {
    Terms terms = index.terms();
    Probes probes = new Probes(terms);
    List<BlockSize> blockSizes = blockSizes(index, probes);

    StringDictionary plain = StringDictionary.plain(terms);
    DictionaryFormulas formulas = new DictionaryFormulas(terms.size(), plain.string().length);
    Cost array = cost(plain, probes);
    Cost blocked = cost(StringDictionary.blocked(terms, TEXTBOOK_BLOCK), probes);
    Cost lucene = new Cost(index.bytes("tim", "tip", "tmd"), probes.nanos(terms));
    List<Rung> layouts =
        List.of(
            new Rung("fixed width", formulas.fixedWidth(), true, formulas.fixedWidth(), null),
            new Rung("one string", array, formulas.oneString()),
            new Rung("blocks of 4", blocked, formulas.blocked(TEXTBOOK_BLOCK)),
            new Rung("blocks of 4, front coded", blockSizes.get(0).frontCoded, null),
            new Rung("Lucene", lucene, null),
            new Rung("Gapwise", cost(index, Format.parse("Gapwise"), probes), null),
            new Rung("GapwiseCompact", cost(index, Format.parse("GapwiseCompact"), probes), null));
    return new DictionaryLadder(formulas.textBytes(), overlong(terms), layouts, array, blockSizes);
  }

  private static List<BlockSize> blockSizes(StudyIndex index, Probes probes) throws IOException {
    List<BlockSize> results = new ArrayList<>();
    try (Progress progress = Progress.start("Writing dictionaries", BLOCK_SIZES.length)) {
      for (int size : BLOCK_SIZES) {
        StringDictionary frontCoded = StringDictionary.frontCoded(index.terms(), size);
        Format format =
            new Format(
                "block=" + size, GapwisePostingsFormat.builder().termsPerBlock(size).build());
        results.add(
            new BlockSize(
                size,
                frontCoded.string().length,
                cost(frontCoded, probes),
                cost(index, format, probes)));
        progress.step();
      }
    }
    return results;
  }

  private static Cost cost(StringDictionary dictionary, Probes probes) throws IOException {
    return new Cost(dictionary.bytes(), probes.nanos(dictionary::docFreq));
  }

  private static Cost cost(StudyIndex source, Format format, Probes probes) throws IOException {
    try (StudyIndex index = source.copy(format)) {
      Terms terms = index.terms();
      return new Cost(((FieldStats) terms.getStats()).dictionaryBytes(), probes.nanos(terms));
    }
  }

  private static long overlong(Terms terms) throws IOException {
    long count = 0;
    TermsEnum all = terms.iterator();
    for (BytesRef term = all.next(); term != null; term = all.next()) {
      count += term.length > DictionaryFormulas.TERM_WIDTH ? 1 : 0;
    }
    return count;
  }
}
