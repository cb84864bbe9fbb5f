package org.gapwise.eval;

import java.util.Objects;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.building.Detail;
import org.gapwise.eval.building.Flushes;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.UsageError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how documents are indexed. */
final class IndexingOptions {
  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      description =
          "standard, english (stop list and Porter stemming) or keyword (the text is one term)."
              + " Default: standard.")
  private @Nullable Analysis analysis;

  @Option(
      names = "--index-options",
      paramLabel = "LEVEL",
      description = "What postings record: docs, freqs, positions or offsets. Default: positions.")
  private @Nullable Detail detail;

  @Option(
      names = "--flush-every",
      paramLabel = "N",
      description = "Flush a segment after each N documents. Default for compare: 10000.")
  private @Nullable Integer flushEvery;

  @Option(
      names = "--no-force-merge",
      description =
          "Leave merges and compound files to Lucene's defaults, as a live index has them.")
  private boolean unmerged;

  /** A builder with the user's choices, and the given one's where the user made none. */
  IndexBuilder over(IndexBuilder defaults) {
    if (flushEvery != null && flushEvery < 2) {
      throw new UsageError("--flush-every must be at least 2, not " + flushEvery);
    }
    return new IndexBuilder(
        Objects.requireNonNullElse(analysis, defaults.analysis()),
        Objects.requireNonNullElse(detail, defaults.detail()),
        defaults.stored(),
        new Flushes(Objects.requireNonNullElse(flushEvery, defaults.flushes().every()), !unmerged));
  }

  boolean given() {
    return analysis != null || detail != null || flushEvery != null || unmerged;
  }
}
