package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Both jars write the same files on every supported release. */
public class SameBytesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void recommendedFormat() throws IOException {
    assertSameFiles("wrapped", Host.LUCENE_10);
  }

  @Test
  public void otherPolicies() throws IOException {
    assertSameFiles("format=GapwiseCompact", List.of("10.6.0"));
    assertSameFiles("tuned", List.of("10.6.0"));
  }

  private void assertSameFiles(String choice, List<String> releases) throws IOException {
    Map<String, String> onLucene9 = write("9.12.3", choice);
    assertEquals(onLucene9.toString(), 5, onLucene9.size());
    for (String release : releases) {
      assertEquals(choice + " on " + release, onLucene9, write(release, choice));
    }
  }

  /** Returns the length and checksum of each of our files. */
  private Map<String, String> write(String release, String choice) throws IOException {
    Path index = folder.newFolder().toPath();
    // Headers hold the segment's random id, which Lucene derives from this property if it is set.
    Host.of(release).withOptions("-Dtests.seed=1").writeAndMerge(index, choice);
    Map<String, String> files = new TreeMap<>();
    try (Directory directory = FSDirectory.open(index)) {
      for (String name : directory.listAll()) {
        if (name.contains("_Gapwise")) {
          try (IndexInput in = directory.openInput(name, IOContext.DEFAULT)) {
            String checksum = HexFormat.of().toHexDigits(CodecUtil.checksumEntireFile(in));
            files.put(name, in.length() + " bytes, " + checksum);
          }
        }
      }
    }
    return files;
  }
}
