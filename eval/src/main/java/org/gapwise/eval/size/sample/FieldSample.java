package org.gapwise.eval.size.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.format.Storage;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.Target;
import org.gapwise.eval.size.FieldTrial;
import org.gapwise.eval.size.Postings;
import org.gapwise.eval.size.PostingsBytes;
import org.gapwise.eval.size.sample.Stratum.Counts;

/** Estimates what a field of a segment takes in some formats, from one or more samples of it. */
public final class FieldSample {
  /** In less, the fixed costs of a field would show. */
  private static final double LEAST_WORK = 200_000;

  private static final int WORK_OF_A_TERM = 8;

  private final Segment segment;
  private final String field;
  private final Survey survey;

  /** Draws about a share of the field for each of the phases, which lie in [0, 1). */
  public FieldSample(Segment segment, String field, double share, List<Double> phases)
      throws IOException {
    this.segment = segment;
    this.field = field;
    this.survey =
        new Survey(segment.reader().terms(field), segment.reader().maxDoc(), share, phases);
  }

  /** About how many values re-encoding a field reads. */
  public static double work(Segment segment, String field) throws IOException {
    Terms terms = Terms.getTerms(segment.reader(), field);
    long positions = terms.hasPositions() ? terms.getSumTotalTermFreq() : 0;
    return (double) (WORK_OF_A_TERM * terms.size() + terms.getSumDocFreq() + positions);
  }

  /** The share of a field to sample, if that of the whole segment is given. */
  public static double share(Segment segment, String field, double ofSegment) throws IOException {
    return Math.max(ofSegment, LEAST_WORK / work(segment, field));
  }

  /** The field's bytes in each format by one of the samples, without headers and footers. */
  public Map<Format, PostingsBytes> estimate(int draw, List<Format> formats, Scratch scratch)
      throws IOException {
    Map<Format, PostingsBytes> sums = new LinkedHashMap<>();
    formats.forEach(format -> sums.put(format, PostingsBytes.NONE));
    for (Stratum stratum : survey.strata(draw)) {
      Postings view = view(stratum);
      Path copy = scratch.newDirectory();
      Path trials = scratch.newDirectory();
      // Once written, the sample has statistics of its own, and no more seeks to pay for.
      try (Directory directory = FSDirectory.open(copy);
          FieldsProducer written =
              view.write(new TreeSet<>(List.of(field)), Format.lucene().postings(), directory)) {
        Terms terms = written.terms(field);
        Postings sample = new Postings(view.info(), view.infos(), written, view.norms());
        for (Format format : terms == null ? List.<Format>of() : formats) {
          try (FieldTrial trial = new FieldTrial(sample, format, trials, Progress.hidden())) {
            PostingsBytes bytes = stratum.scale(trial.measure(field), Counts.of(terms));
            sums.merge(format, bytes, PostingsBytes::plus);
          }
        }
      }
      IOUtils.rm(copy, trials);
    }
    return sums;
  }

  private Postings view(Stratum stratum) throws IOException {
    Postings whole = Postings.of(segment);
    Stripes stripes = stratum.stripes();
    SegmentInfo info =
        Target.of(segment, Storage.LUCENE)
            .describe(whole.info(), whole.info().dir, stripes.documents());
    NormsProducer norms = whole.norms();
    return new Postings(
        info,
        whole.infos(),
        new SampledFields(whole.fields(), stratum),
        norms == null ? null : new SampledNorms(norms, stripes));
  }
}
