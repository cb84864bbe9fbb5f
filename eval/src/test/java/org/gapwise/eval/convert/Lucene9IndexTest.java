package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import org.gapwise.eval.ChildJvm;
import org.gapwise.eval.Run;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class Lucene9IndexTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void lastRelease() throws Exception {
    check("9.12.3", "Lucene912");
  }

  /** Its codec can no longer write, and its postings and doc values share a file name. */
  @Test
  public void earlyRelease() throws Exception {
    check("9.4.2", "Lucene90");
  }

  private void check(String version, String format) throws Exception {
    Path old = folder.newFolder().toPath();
    Path program = Path.of(Run.class.getResource("WriteLucene9Index.txt").toURI());
    ChildJvm.run("target/lucene9/lucene-core-" + version + ".jar", "--source", "21", program, old);

    assertTrue(Run.ok("inspect", old).contains(format));
    assertEquals(
        999, Run.json("compare", old, "--format", "Gapwise", "--json").get("documents").asInt());
    Path copy = folder.newFolder().toPath();
    assertTrue(Run.ok("convert", old, copy).contains("Lucene " + version + " wrote the source"));
    assertEquals(142, Run.json("search", copy, "\"all a3\"", "--json").get("total").asInt());
    Path full = folder.newFolder().toPath();
    Run.ok("convert", old, full, "--format", "GapwiseFull");
    assertEquals(Run.ok("search", old, "a3 OR b5"), Run.ok("search", full, "a3 OR b5"));
    assertEquals(Run.ok("search", old, "a3 OR b5"), Run.ok("search", copy, "a3 OR b5"));
  }
}
