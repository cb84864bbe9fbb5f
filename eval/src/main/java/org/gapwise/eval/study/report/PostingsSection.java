package org.gapwise.eval.study.report;

import static org.gapwise.eval.console.Table.count;
import static org.gapwise.eval.console.Table.decimal;
import static org.gapwise.eval.study.report.Cells.headings;
import static org.gapwise.eval.study.report.Cells.marked;
import static org.gapwise.eval.study.report.Cells.optional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gapwise.eval.page.BarChart;
import org.gapwise.eval.page.XyChart;
import org.gapwise.eval.study.postings.PostingsLadder;
import org.gapwise.eval.study.postings.PostingsLadder.Band;
import org.gapwise.eval.study.postings.PostingsLadder.ByBand;
import org.gapwise.eval.study.postings.PostingsLadder.Ladder;
import org.gapwise.eval.study.postings.PostingsLadder.Rung;
import org.jspecify.annotations.Nullable;

/** The postings ladder of each stream. */
final class PostingsSection {
  /** Longer bars would flatten the differences between the codes that matter. */
  private static final double MAX_PLOTTED_BITS = 32;

  private PostingsSection() {}

  static void write(PostingsLadder postings, Outlet out) {
    out.paragraph(
        "Lists are coded in blocks of 128 values, without skip data. A size includes each parameter"
            + " that the dictionary's statistics do not imply. The entropy bounds codes that give a"
            + " value the same codeword everywhere; one that adapts to the term or the block can"
            + " beat it. Bits are given for all values, then for each band of terms; ns is the time"
            + " to decode a value.");
    List<List<String>> rows = headings("Band", "Documents up to", "Terms", "Postings", "Tokens");
    for (Band band : postings.bands()) {
      rows.add(
          List.of(
              band.name(),
              count(band.maxDocuments()),
              count(band.terms()),
              count(band.postings()),
              count(band.tokens())));
    }
    out.table(rows);
    write("Document gaps", "Bits a gap", postings.gaps(), out);
    write("Frequencies", "Bits a frequency", postings.frequencies(), out);
    write("Positions", "Bits a position", postings.positions(), out);
    out.paragraph(Cells.ARITHMETIC_NOTE);
  }

  private static void write(String title, String unit, Ladder ladder, Outlet out) {
    List<List<String>> rows =
        headings(title, "Bytes", "Bits", "rare", "middling", "frequent", "ns");
    double entropy = ladder.entropy().all();
    BarChart sizes = new BarChart(title, unit + "; the line is the entropy").reference(entropy);
    XyChart speeds = new XyChart(title + ": size against time", unit, "Decoding, ns a value");
    // The variants of a code lie too close to label. The last of them is the shortest.
    Map<String, Rung> shortest = new HashMap<>();
    ladder.codes().forEach(rung -> shortest.put(family(rung), rung));
    List<String> tooLong = new ArrayList<>();
    List<String> variants = new ArrayList<>();
    List<String> untimed = new ArrayList<>();
    for (Rung rung : ladder.codes()) {
      String name = marked(rung.code(), rung.arithmetic());
      ByBand nanos = rung.decodeNanosPerValue();
      rows.add(row(name, rung.bytes(), rung.bitsPerValue(), nanos == null ? null : nanos.all()));
      double bits = rung.bitsPerValue().all();
      if (bits >= MAX_PLOTTED_BITS) {
        tooLong.add(rung.code());
        continue;
      }
      sizes.bar(name, "all terms", bits);
      if (nanos == null) {
        untimed.add(rung.code());
      } else if (shortest.containsValue(rung)) {
        speeds.labelledPoint(name, bits, nanos.all());
      } else {
        variants.add(rung.code());
      }
    }
    long entropyBytes = Math.round(entropy * (double) ladder.values() / Byte.SIZE);
    rows.add(row(marked("entropy", true), entropyBytes, ladder.entropy(), null));
    out.table(rows);
    out.chart(sizes);
    out.chart(speeds.note("lower left is better"));
    leftOut("of both charts, at " + decimal(MAX_PLOTTED_BITS, 0) + " bits or more", tooLong, out);
    leftOut("of the scatter, which has only each code's shortest variant", variants, out);
    leftOut("of the scatter, as not timed", untimed, out);
  }

  private static void leftOut(String why, List<String> codes, Outlet out) {
    if (!codes.isEmpty()) {
      out.caption("Left out " + why + ": " + String.join("; ", codes) + ".");
    }
  }

  private static String family(Rung rung) {
    return rung.code().replaceFirst(",.*", "");
  }

  private static List<String> row(String name, long bytes, ByBand bits, @Nullable Double nanos) {
    return List.of(
        name,
        count(bytes),
        decimal(bits.all(), 2),
        optional(bits.rare(), 2),
        optional(bits.middling(), 2),
        optional(bits.frequent(), 2),
        optional(nanos, 1));
  }
}
