package org.gapwise.eval.study.postings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gapwise.bits.Words;
import org.gapwise.codes.Codes;
import org.gapwise.eval.study.postings.PostingsLadder.ByBand;
import org.gapwise.eval.study.postings.PostingsLadder.Ladder;
import org.gapwise.eval.study.postings.PostingsLadder.Rung;
import org.jspecify.annotations.Nullable;

/**
 * The ladder of one stream, in two passes: {@link #count} all blocks, then {@link #encode} them.
 */
final class StreamStudy {
  /** Unary grows with terms times documents. Past 4 GiB its length is added up and not written. */
  static final long MAX_UNARY_BITS = 1L << 35;

  private static final int BANDS = 3;

  private final Stream stream;
  private final long maxUnaryBits;
  private final Histogram all = new Histogram();
  private final List<Histogram> histograms = new ArrayList<>();
  private final List<Trials> trials = new ArrayList<>();
  private final List<String> unwritten = new ArrayList<>();

  StreamStudy(Stream stream, long maxUnaryBits) {
    this.stream = stream;
    this.maxUnaryBits = maxUnaryBits;
    for (int band = 0; band < BANDS; band++) {
      histograms.add(new Histogram());
    }
  }

  void count(int band, Block block) {
    all.add(block);
    histograms.get(band).add(block);
  }

  double mean() {
    return (double) all.sum() / (double) all.size();
  }

  /** Forgets what was encoded, and models global parameters on this mean. */
  void startEncoding(double mean) {
    boolean unaryFits =
        all.sum() + all.size() <= maxUnaryBits && (long) all.max() * Block.SIZE < 1 << 30;
    List<Scheme> schemes = Scheme.all(mean);
    if (stream != Stream.GAPS) {
      schemes.removeIf(scheme -> scheme.name().equals(Codes.BITMAP.name()));
    }
    unwritten.clear();
    for (String name : List.of(Codes.BITMAP.name(), Codes.UNARY.name())) {
      if (!unaryFits && schemes.removeIf(scheme -> scheme.name().equals(name))) {
        unwritten.add(name);
      }
    }
    trials.clear();
    for (int band = 0; band < BANDS; band++) {
      trials.add(new Trials(schemes));
    }
  }

  void encode(int band, Block block) {
    trials.get(band).add(block);
  }

  /** The results, with the codes from the longest to the shortest. */
  Ladder finish(int documents, long[] termsByBand) {
    List<Rung> rungs = new ArrayList<>();
    boolean gaps = stream == Stream.GAPS;
    if (gaps) {
      rungs.add(
          computed("incidence matrix", band -> (double) documents * (double) termsByBand[band]));
    }
    rungs.add(fixedWidth("32 bits", Integer.SIZE));
    int width = Math.max(1, Words.width(gaps ? documents - 1 : all.max()));
    rungs.add(fixedWidth(gaps ? "log2 N bits" : "log2 max bits", width));

    List<Rung> codes = new ArrayList<>();
    for (String name : unwritten) {
      codes.add(computed(name, band -> (double) (histograms.get(band).sum() + size(band))));
    }
    List<Map<String, Trial>> results = trials.stream().map(Trials::finish).toList();
    for (String name : results.get(0).keySet()) {
      List<Trial> byBand =
          results.stream().map(result -> Objects.requireNonNull(result.get(name))).toList();
      IntToDoubleFunction bits = band -> (double) byBand.get(band).bits();
      ByBand nanos = perValue(band -> (double) byBand.get(band).decodeNanos());
      codes.add(new Rung(name, bytes(bits), false, perValue(bits), nanos));
    }
    codes.sort(Comparator.comparingDouble(rung -> -rung.bitsPerValue().all()));
    rungs.addAll(codes);

    ByBand entropy = perValue(all.entropyBits(), band -> histograms.get(band).entropyBits());
    return new Ladder(all.size(), entropy, rungs);
  }

  private Rung fixedWidth(String name, int width) {
    return computed(name, band -> (double) width * (double) size(band));
  }

  private Rung computed(String name, IntToDoubleFunction bits) {
    return new Rung(name, bytes(bits), true, perValue(bits), null);
  }

  private static long bytes(IntToDoubleFunction bits) {
    return (long) Math.ceil(total(bits) / Byte.SIZE);
  }

  private static double total(IntToDoubleFunction ofBand) {
    return IntStream.range(0, BANDS).mapToDouble(ofBand).sum();
  }

  private ByBand perValue(IntToDoubleFunction ofBand) {
    return perValue(total(ofBand), ofBand);
  }

  private ByBand perValue(double total, IntToDoubleFunction ofBand) {
    return new ByBand(
        total / (double) all.size(), mean(0, ofBand), mean(1, ofBand), mean(2, ofBand));
  }

  private @Nullable Double mean(int band, IntToDoubleFunction ofBand) {
    return size(band) == 0 ? null : ofBand.applyAsDouble(band) / (double) size(band);
  }

  private long size(int band) {
    return histograms.get(band).size();
  }
}
