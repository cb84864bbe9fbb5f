package org.gapwise.opensearch;

import java.util.Map;
import java.util.Optional;
import org.gapwise.Gapwise;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/**
 * Adds two values to {@code index.codec}. Each wraps the codec that the index would have had, so
 * completion fields, star trees and the filter on {@code _id} keep their own formats.
 */
public final class GapwisePlugin extends Plugin implements EnginePlugin {
  static final String GAPWISE = "gapwise";
  static final String GAPWISE_COMPACT = "gapwise_compact";

  /** For OpenSearch. */
  public GapwisePlugin() {}

  @Override
  public Optional<AdditionalCodecs> getAdditionalCodecs(IndexSettings index) {
    return switch (index.getValue(EngineConfig.INDEX_CODEC_SETTING)) {
      case GAPWISE ->
          Optional.of((mapper, settings, stock) -> Map.of(GAPWISE, Gapwise.wrap(stock.get())));
      case GAPWISE_COMPACT ->
          Optional.of(
              (mapper, settings, stock) -> Map.of(GAPWISE_COMPACT, new CompactCodec(stock.get())));
      default -> Optional.empty();
    };
  }

  /**
   * OpenSearch takes the name of any SPI codec as {@code index.codec}. Ours know nothing of
   * mappings, and not all of them can write, so they are refused before an index depends on them.
   */
  @Override
  public void onIndexModule(IndexModule index) {
    String codec = EngineConfig.INDEX_CODEC_SETTING.get(index.getSettings());
    if (codec.startsWith("Gapwise")) {
      throw new IllegalArgumentException(
          "index.codec [%s] is not for OpenSearch; use [%s] or [%s]"
              .formatted(codec, GAPWISE, GAPWISE_COMPACT));
    }
  }
}
