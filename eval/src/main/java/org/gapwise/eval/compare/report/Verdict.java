package org.gapwise.eval.compare.report;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.Version;
import org.gapwise.eval.compare.Comparison.ExistingIndex;
import org.gapwise.eval.compare.Comparison.KindSize;
import org.gapwise.eval.compare.Comparison.WholeIndex;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.TerminalText;
import org.gapwise.eval.index.FileKind;
import org.gapwise.eval.index.Host;
import org.jspecify.annotations.Nullable;

/** What an operator should make of an index's sizes, in sentences. */
record Verdict(String source, ExistingIndex index) {
  /** Below this, a saving is hardly worth a plugin. */
  private static final double SMALL = 0.1;

  /** Below this, a difference is none. */
  private static final double NOTHING = 0.005;

  private static final List<String> RECOMMENDED = List.of("Gapwise", "GapwiseFull");

  /** Whether, and by how much, the index would shrink. */
  String answer() {
    WholeIndex best = best();
    if (best == null || saving(best) < NOTHING) {
      return "Verdict: nothing to gain; "
          + (best == null
              ? "no other format was asked for."
              : best.format() + " would not make this index smaller.");
    }
    Megabytes megabytes = new Megabytes(index.bytes());
    String sizes =
        "%s makes this index %s%s smaller, from %s MB to %s MB."
            .formatted(
                best.format(),
                index.margin() == null ? "" : "about ",
                Table.percent(saving(best)),
                megabytes.of(index.bytes()),
                megabytes.of(best.bytes()));
    return saving(best) < SMALL
        ? "Verdict: the gain is small. " + sizes + reason()
        : "Verdict: " + sizes;
  }

  /** Labels and the lines to type: to adopt the best format, and to time it. */
  List<List<String>> nextSteps() {
    WholeIndex best = best();
    if (best == null || saving(best) < NOTHING) {
      return List.of();
    }
    String path = TerminalText.quoted(source);
    String format = " --format " + TerminalText.quoted(best.format());
    List<List<String>> steps = new ArrayList<>();
    if (RECOMMENDED.contains(best.format())) {
      steps.add(List.of("Adopt it", adoption(best.format().equals("GapwiseFull"))));
    }
    // A copy needs the tool's own Lucene, and a server would not know of it.
    String release = Version.LATEST.major + "." + Version.LATEST.minor + ".";
    if (index.host() == Host.LUCENE && index.luceneVersions().getLast().startsWith(release)) {
      steps.add(List.of("Or copy it", "gapwise convert " + path + " NEW_DIR" + format));
    }
    steps.add(List.of("Time it", "gapwise bench " + path + format));
    return steps;
  }

  private String adoption(boolean full) {
    return switch (index.host()) {
      case LUCENE ->
          full ? "config.setCodec(Gapwise.full());" : "config.setCodec(Gapwise.codec());";
      case SOLR ->
          full
              ? "<codecFactory class=\"org.gapwise.solr.GapwiseCodecFactory\"/>"
              : "<fieldType ... postingsFormat=\"Gapwise\"/>";
      case OPENSEARCH ->
          full ? "{\"index.codec\": \"gapwise_full\"}" : "{\"index.codec\": \"gapwise\"}";
    };
  }

  /** The smallest of the formats that we recommend, if any was measured, and else of all. */
  private @Nullable WholeIndex best() {
    List<WholeIndex> others = index.converted().subList(1, index.converted().size());
    List<WholeIndex> ours =
        others.stream().filter(one -> RECOMMENDED.contains(one.format())).toList();
    WholeIndex best = null;
    for (WholeIndex one : ours.isEmpty() ? others : ours) {
      if (best == null || saving(one) > saving(best) + NOTHING) {
        best = one;
      }
    }
    return best;
  }

  private String reason() {
    KindSize largest = index.kinds().get(0);
    List<String> shrunk =
        List.of(FileKind.POSTINGS.label(), FileKind.STORED.label(), FileKind.OTHER.label());
    return shrunk.contains(largest.kind())
        ? ""
        : " %s of it is %s, which stay as they are."
            .formatted(Table.percent(largest.share()), largest.kind());
  }

  private static double saving(WholeIndex whole) {
    return 1 - whole.ratio();
  }
}
