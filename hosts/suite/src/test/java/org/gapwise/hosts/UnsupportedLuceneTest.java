package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gapwise.hosts.probe.UseFormat;
import org.gapwise.hosts.probe.Write;
import org.gapwise.hosts.process.Build;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** A jar on a Lucene that it was not made for, which includes each jar on the other's line. */
@RunWith(Parameterized.class)
public class UnsupportedLuceneTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Host host;
  private final String codec;
  private final String message;

  @Parameters(name = "jar for {0} on {1}")
  public static List<Object[]> mismatches() {
    return List.of(
        new Object[] {"10.0 to 10.6", "9.12.3", Build.jar(), "Gapwise104"},
        new Object[] {"9.12", "9.11.1", Build.lucene9Jar(), "Gapwise912"},
        new Object[] {"9.12", "10.6.0", Build.lucene9Jar(), "Gapwise912"});
  }

  public UnsupportedLuceneTest(String supported, String release, Path jar, String codec) {
    this.host = Host.bare(release).plus(jar);
    this.codec = codec;
    this.message = "supports Lucene " + supported + ", but found Lucene " + release;
  }

  @Test
  public void otherFormatsWork() throws IOException {
    Path index = folder.getRoot().toPath();
    host.write(index, "default");
    List<String> kinds = host.read(index).kinds();
    assertEquals(1, kinds.size());
    assertFalse(kinds.get(0), kinds.get(0).contains("Gapwise"));
  }

  @Test
  public void oursNamesBothVersions() throws IOException {
    Expect.failure(host.run(Write.class, folder.newFolder(), "wrapped"), message);
    Expect.failure(host.run(Write.class, folder.newFolder(), "codec=" + codec), message);
    Expect.failure(host.run(Write.class, folder.newFolder(), "full"), message);
    Expect.failure(host.run(Write.class, folder.newFolder(), "codec=GapwiseFull"), message);
    List<String> refusals = host.run(UseFormat.class).values("refused");
    assertEquals(refusals.toString(), 11, refusals.size());
    refusals.forEach(refusal -> Expect.contains(refusal, message));
  }
}
