package org.gapwise.opensearch;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.junit.Test;
import org.opensearch.Version;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.AdditionalCodecs;
import org.opensearch.index.codec.CodecService;

public class GapwisePluginTest {
  private static final Map<String, String> POSTINGS =
      Map.of("gapwise_full", "Gapwise", "gapwise", "Gapwise", "gapwise_compact", "GapwiseCompact");

  @Test
  public void codecsOfferedUnderOneSettingServeEveryLaterOne() {
    for (String before : List.of("default", "gapwise_full", "gapwise", "gapwise_compact")) {
      List<AdditionalCodecs> offered =
          new GapwisePlugin().getAdditionalCodecs(index(before)).stream().toList();
      POSTINGS.forEach(
          (after, postings) -> {
            Codec codec =
                new CodecService(null, index(after), LogManager.getLogger("test"), offered)
                    .codec(after);
            PerFieldPostingsFormat perField = (PerFieldPostingsFormat) codec.postingsFormat();
            assertEquals(postings, perField.getPostingsFormatForField("body").getName());
          });
    }
  }

  private static IndexSettings index(String codec) {
    Settings.Builder settings =
        Settings.builder()
            .put(IndexMetadata.SETTING_VERSION_CREATED, Version.CURRENT)
            .put("index.codec", codec);
    return new IndexSettings(
        IndexMetadata.builder("index")
            .settings(settings)
            .numberOfShards(1)
            .numberOfReplicas(0)
            .build(),
        Settings.EMPTY);
  }
}
