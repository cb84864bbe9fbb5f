package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.hosts.Host.Contents;
import org.gapwise.hosts.probe.Read;
import org.gapwise.hosts.probe.Write;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** An index goes from older releases to 10.6, and answers as a default-format twin does. */
public class UpgradeTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final Host OLD = Host.of("9.12.3");
  private static final Host NEW =
      Host.of("10.6.0").plus(Host.luceneJar("backward-codecs", "10.6.0"));

  private static List<Contents> twin;

  @BeforeClass
  public static void upgradeTheTwin() throws IOException {
    twin = upgrade("default", "default");
  }

  @Test
  public void wrappedCodec() throws IOException {
    assertUpgrade(upgrade("wrapped", "wrapped"), "Lucene912 Gapwise", "Lucene104 Gapwise");
  }

  @Test
  public void namedCodec() throws IOException {
    assertUpgrade(
        upgrade("codec=Gapwise912", "codec=Gapwise104"),
        "Gapwise912 Gapwise",
        "Gapwise104 Gapwise");
  }

  @Test
  public void namedCodecAsksForBackwardCodecs() throws IOException {
    Path index = FOLDER.newFolder().toPath();
    OLD.write(index, "codec=Gapwise912");
    Expect.failure(Host.of("10.6.0").run(Read.class, index), "lucene-backward-codecs");
  }

  @Test
  public void namedCodecIsTooNewForLucene103() throws IOException {
    Expect.failure(
        Host.of("10.3.2").run(Write.class, FOLDER.newFolder(), "codec=Gapwise104"),
        "it came with a later release");
  }

  @Test
  public void acrossTheChangeOfImpacts() throws IOException {
    Path ours = FOLDER.newFolder().toPath();
    Path stock = FOLDER.newFolder().toPath();
    for (String release : List.of("10.3.2", "10.6.0")) {
      Host host = release.equals("10.6.0") ? NEW : Host.of(release);
      host.writeAndMerge(ours, "wrapped");
      host.writeAndMerge(stock, "default");
      Contents contents = host.read(ours);
      String codec = release.equals("10.3.2") ? "Lucene103" : "Lucene104";
      assertEquals(List.of(codec + " Gapwise"), contents.segments());
      assertEquals(release, host.read(stock).answers(), contents.answers());
    }
  }

  @Test
  public void leaving() throws IOException {
    Path index = FOLDER.newFolder().toPath();
    Host bare = Host.bare("10.6.0");
    NEW.write(index, "wrapped");
    Expect.failure(bare.run(Read.class, index), "with name 'Gapwise' does not exist");
    NEW.writeAndMerge(index, "default");
    assertEquals(List.of("Lucene104 Lucene104"), bare.read(index).segments());
  }

  /** Returns the index as written on 9.12, then on 10.6 as found, grown and merged. */
  private static List<Contents> upgrade(String before, String after) throws IOException {
    Path index = FOLDER.newFolder().toPath();
    List<Contents> stages = new ArrayList<>();
    OLD.write(index, before);
    stages.add(OLD.read(index));
    stages.add(NEW.read(index));
    NEW.write(index, after);
    stages.add(NEW.read(index));
    NEW.writeAndMerge(index, after);
    stages.add(NEW.read(index));
    return stages;
  }

  private static void assertUpgrade(List<Contents> stages, String before, String after) {
    assertEquals(
        List.of(List.of(before), List.of(before), List.of(before, after), List.of(after)),
        stages.stream().map(Contents::kinds).toList());
    assertEquals(
        twin.stream().map(Contents::answers).toList(),
        stages.stream().map(Contents::answers).toList());
  }
}
