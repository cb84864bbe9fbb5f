package org.gapwise.hosts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes up a Lucene 10.7 from 10.6, by editing its class files. */
final class NextLucene {
  static final String RELEASE = "10.7.0";

  private NextLucene() {}

  /**
   * Returns a host with that Lucene alone. Members are renamed throughout it, so that it works as
   * before, and only code compiled against the old names is broken.
   */
  static Host bare(Path folder, Map<String, String> renamed) throws IOException {
    Path jar = folder.resolve("lucene-core-" + RELEASE + ".jar");
    try (ZipFile in = new ZipFile(Host.luceneJar("core", "10.6.0").toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (ZipEntry entry : Collections.list(in.entries())) {
        String bytes = new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1);
        if (entry.getName().equals("org/apache/lucene/util/Version.class")) {
          bytes = bytes.replace(pushes(10, 6), pushes(10, 7));
        }
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(rename(bytes, renamed).getBytes(ISO_8859_1));
      }
    }
    return new Host(RELEASE, List.of(jar), List.of());
  }

  /** Returns two {@code bipush} instructions. */
  private static String pushes(int first, int second) {
    return new String(new char[] {0x10, (char) first, 0x10, (char) second});
  }

  private static String rename(String bytes, Map<String, String> renamed) {
    if (renamed.keySet().stream().noneMatch(bytes::contains)) {
      return bytes;
    }
    String any =
        renamed.keySet().stream()
            .map(name -> Pattern.quote(constant(name)))
            .collect(Collectors.joining("|"));
    return Pattern.compile(any)
        .matcher(bytes)
        .replaceAll(
            old -> Matcher.quoteReplacement(constant(renamed.get(old.group().substring(3)))));
  }

  /** Returns a name as a class file holds it, after a tag and its length. */
  private static String constant(String name) {
    return new String(new char[] {1, 0, (char) name.length()}) + name;
  }
}
