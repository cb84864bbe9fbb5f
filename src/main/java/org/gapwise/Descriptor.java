package org.gapwise;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.apache.lucene.util.Version;
import org.gapwise.compat.LuceneLine;

/** The packaged {@code lucene-plugin.properties}, and the version check that reads it. */
final class Descriptor {
  private static final String RESOURCE = "lucene-plugin.properties";
  private static final Properties PROPERTIES = load();

  private Descriptor() {}

  private static Properties load() {
    try (InputStream in = Descriptor.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IOException("it is missing from the jar that holds package org.gapwise");
      }
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
  }

  static String get(String key) {
    String value = PROPERTIES.getProperty(key);
    if (value == null) {
      throw new IllegalStateException(RESOURCE + " has no " + key);
    }
    return value;
  }

  /** Throws unless this artifact supports the Lucene in use. */
  static void checkLucene() {
    checkLucene(Version.LATEST.major, Version.LATEST.minor, Version.LATEST.toString());
  }

  static void checkLucene(int major, int minor, String found) {
    String min = get(LuceneLine.DESCRIPTOR_KEY + ".min");
    String max = get(LuceneLine.DESCRIPTOR_KEY + ".max");
    if (compare(major, minor, min) < 0 || compare(major, minor, max) > 0) {
      throw new IllegalStateException(
          "this Gapwise %s jar supports Lucene %s, but found Lucene %s"
              .formatted(get("version"), min.equals(max) ? min : min + " to " + max, found));
    }
  }

  private static int compare(int major, int minor, String release) {
    int dot = release.indexOf('.');
    int order = Integer.compare(major, Integer.parseInt(release.substring(0, dot)));
    return order != 0
        ? order
        : Integer.compare(minor, Integer.parseInt(release.substring(dot + 1)));
  }
}
