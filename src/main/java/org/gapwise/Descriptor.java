package org.gapwise;

import org.apache.lucene.util.Version;
import org.gapwise.compat.LuceneLine;
import org.gapwise.release.PluginProperties;

/** What this jar says of itself, and the check of Lucene's version against that. */
final class Descriptor {
  /** How a release of Lucene stands to those that this jar was tested on. */
  enum Support {
    TESTED,
    NEWER_MINOR,
    NONE
  }

  private static final String MIN = get(LuceneLine.DESCRIPTOR_KEY + ".min");
  private static final String MAX = get(LuceneLine.DESCRIPTOR_KEY + ".max");
  private static final Support SUPPORT = support(Version.LATEST.major, Version.LATEST.minor);

  private Descriptor() {}

  static String get(String key) {
    return PluginProperties.get(key);
  }

  /** Throws an {@code IllegalStateException} unless this jar works on the Lucene in use. */
  static void checkLucene() {
    if (SUPPORT == Support.NONE) {
      throw new IllegalStateException(mismatch());
    } else if (SUPPORT == Support.NEWER_MINOR) {
      NewerLucene.check();
    }
  }

  static Support support(int major, int minor) {
    if (major != part(MIN, 0) || minor < part(MIN, 1)) {
      return Support.NONE;
    }
    return minor <= part(MAX, 1) ? Support.TESTED : Support.NEWER_MINOR;
  }

  private static int part(String release, int index) {
    return Integer.parseInt(release.split("\\.", -1)[index]);
  }

  /** Names the releases that this jar was tested on, and the one in use. */
  static String mismatch() {
    return "this Gapwise %s jar supports Lucene %s, but found Lucene %s"
        .formatted(get("version"), MIN.equals(MAX) ? MIN : MIN + " to " + MAX, Version.LATEST);
  }
}
