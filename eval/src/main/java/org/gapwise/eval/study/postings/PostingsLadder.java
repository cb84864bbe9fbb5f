package org.gapwise.eval.study.postings;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.gapwise.eval.study.StudyIndex;
import org.jspecify.annotations.Nullable;

/**
 * The postings of an index in every code.
 *
 * @param bands the rare, the middling and the frequent terms
 */
public record PostingsLadder(List<Band> bands, Ladder gaps, Ladder frequencies, Ladder positions) {
  private static final int MAX_RARE_DOCUMENTS = 10;

  /** A term is frequent if it is in more than one document of so many. */
  private static final int FREQUENT_SHARE = 100;

  /** Enough for the JIT to compile the decoders before they are timed. */
  private static final long WARM_UP_POSITIONS = 500_000;

  /** The terms whose document frequency is above that of the band before, up to a limit. */
  public record Band(String name, int maxDocuments, long terms, long postings, long tokens) {}

  /** A mean over all values, and over those of each band that has any. */
  public record ByBand(
      double all, @Nullable Double rare, @Nullable Double middling, @Nullable Double frequent) {}

  /**
   * One stream of values.
   *
   * @param entropy bits per value, for a code that knows only how common each value is
   */
  public record Ladder(long values, ByBand entropy, List<Rung> codes) {}

  /**
   * One stream in one code.
   *
   * @param arithmetic whether the size was computed and not written
   * @param decodeNanosPerValue null for a code that was not written
   */
  public record Rung(
      String code,
      long bytes,
      boolean arithmetic,
      ByBand bitsPerValue,
      @Nullable ByBand decodeNanosPerValue) {}

  /** Measures an index that has positions. */
  public static PostingsLadder of(StudyIndex index) throws IOException {
    return of(index, StreamStudy.MAX_UNARY_BITS);
  }

  static PostingsLadder of(StudyIndex index, long maxUnaryBits) throws IOException {
    Terms terms = index.terms();
    int documents = index.documents();
    StreamStudy gaps = new StreamStudy(Stream.GAPS, maxUnaryBits);
    StreamStudy frequencies = new StreamStudy(Stream.FREQUENCIES, maxUnaryBits);
    StreamStudy positions = new StreamStudy(Stream.POSITIONS, maxUnaryBits);
    Function<Stream, StreamStudy> studies =
        stream ->
            switch (stream) {
              case GAPS -> gaps;
              case FREQUENCIES -> frequencies;
              case POSITIONS -> positions;
            };

    Blocks blocks = new Blocks(terms, documents);
    blocks.read(
        Long.MAX_VALUE,
        (docFreq, stream, block) -> studies.apply(stream).count(band(docFreq, documents), block));
    // The Bernoulli model: every term is as likely to be in every document.
    double meanGap = (double) documents * (double) terms.size() / (double) terms.getSumDocFreq();
    for (long limit : new long[] {WARM_UP_POSITIONS, Long.MAX_VALUE}) {
      gaps.startEncoding(meanGap - 1);
      frequencies.startEncoding(frequencies.mean());
      positions.startEncoding(positions.mean());
      blocks.read(
          limit,
          (docFreq, stream, block) ->
              studies.apply(stream).encode(band(docFreq, documents), block));
    }

    List<Band> bands = bands(terms, documents);
    long[] termsByBand = bands.stream().mapToLong(Band::terms).toArray();
    return new PostingsLadder(
        bands,
        gaps.finish(documents, termsByBand),
        frequencies.finish(documents, termsByBand),
        positions.finish(documents, termsByBand));
  }

  private static int band(int docFreq, int documents) {
    return docFreq <= MAX_RARE_DOCUMENTS ? 0 : docFreq <= maxMiddling(documents) ? 1 : 2;
  }

  private static int maxMiddling(int documents) {
    return Math.max(MAX_RARE_DOCUMENTS, documents / FREQUENT_SHARE);
  }

  private static List<Band> bands(Terms terms, int documents) throws IOException {
    long[] counts = new long[3];
    long[] postings = new long[3];
    long[] tokens = new long[3];
    for (TermsEnum all = terms.iterator(); all.next() != null; ) {
      int band = band(all.docFreq(), documents);
      counts[band]++;
      postings[band] += all.docFreq();
      tokens[band] += all.totalTermFreq();
    }
    int most = Math.max(MAX_RARE_DOCUMENTS, documents);
    return List.of(
        new Band("rare", MAX_RARE_DOCUMENTS, counts[0], postings[0], tokens[0]),
        new Band("middling", maxMiddling(documents), counts[1], postings[1], tokens[1]),
        new Band("frequent", most, counts[2], postings[2], tokens[2]));
  }
}
