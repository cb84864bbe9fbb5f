package org.gapwise.eval;

import java.util.Objects;
import org.gapwise.eval.building.Analysis;
import org.gapwise.eval.building.Detail;
import org.gapwise.eval.building.IndexBuilder;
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

  /** A builder with the user's choices, and the given one's where the user made none. */
  IndexBuilder over(IndexBuilder defaults) {
    return new IndexBuilder(
        Objects.requireNonNullElse(analysis, defaults.analysis()),
        Objects.requireNonNullElse(detail, defaults.detail()),
        defaults.stored(),
        defaults.flushes());
  }

  boolean given() {
    return analysis != null || detail != null;
  }
}
