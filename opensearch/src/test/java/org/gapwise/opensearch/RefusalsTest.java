package org.gapwise.opensearch;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.opensearch.Version;
import org.opensearch.common.settings.Settings;

public class RefusalsTest {
  private static final Version OLDEST = Version.fromString("3.5.1");
  private static final Version NEXT = Version.fromString("3.6.0");

  @Test
  public void fullIsRefusedUnderWrappersThatReadWithAStockCodec() {
    for (String setting : List.of("index.knn", "index.sparse", "index.context_aware.enabled")) {
      assertRefused(setting, OLDEST);
      Refusals.check(index("gapwise_full", setting, false), OLDEST);
      for (String codec : List.of("default", "gapwise", "gapwise_compact")) {
        Refusals.check(index(codec, setting, true), OLDEST);
      }
    }
  }

  @Test
  public void laterReleasesLiftOnlyTheRefusalOfKnn() {
    Refusals.check(index("gapwise_full", "index.knn", true), NEXT);
    assertRefused("index.sparse", NEXT);
  }

  private static void assertRefused(String setting, Version node) {
    Settings index = index("gapwise_full", setting, true);
    String message =
        assertThrows(IllegalArgumentException.class, () -> Refusals.check(index, node))
            .getMessage();
    assertTrue(message, message.contains("cannot be used with [" + setting + "]"));
  }

  private static Settings index(String codec, String setting, boolean value) {
    return Settings.builder().put("index.codec", codec).put(setting, value).build();
  }
}
