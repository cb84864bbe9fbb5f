package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.gapwise.hosts.probe.Isolated;
import org.gapwise.hosts.probe.SetUpFirst;
import org.gapwise.hosts.probe.Write;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Jvm;
import org.gapwise.hosts.process.Outcome;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The jar as a Java agent, for an application that has only Lucene. */
public class AgentTest {
  private static final String AGENT = "-javaagent:" + Build.jar();
  private static final Host BARE = Host.bare("10.6.0");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path index;

  @Before
  public void chooseFolder() {
    index = folder.getRoot().toPath();
  }

  @Test
  public void becomesTheDefault() throws IOException {
    assertWrites(BARE.withOptions(AGENT), "default", "Lucene104 Gapwise");
  }

  @Test
  public void becomesTheDefaultOnLucene9() throws IOException {
    Host host = Host.bare("9.12.3").withOptions("-javaagent:" + Build.lucene9Jar());
    assertWrites(host, "default", "Lucene912 Gapwise");
  }

  @Test
  public void becomesTheDefaultOnTheOldestLucene10() throws IOException {
    assertWrites(Host.bare("10.0.0").withOptions(AGENT), "default", "Lucene100 Gapwise");
  }

  @Test
  public void takesTheNameOfAFormat() throws IOException {
    assertWrites(
        BARE.withOptions(AGENT + "=GapwiseCompact"), "default", "Lucene104 GapwiseCompact");
  }

  @Test
  public void takesTheFullCodec() throws IOException {
    assertWrites(BARE.withOptions(AGENT + "=GapwiseFull"), "default", "GapwiseFull Gapwise");
  }

  @Test
  public void worksWithLuceneOnTheModulePath() throws IOException {
    assertWrites(onModulePath(BARE), "default", "Lucene104 Gapwise");
  }

  @Test
  public void worksWhenItIsAModuleItself() throws IOException {
    assertWrites(onModulePath(Host.of("10.6.0")), "default", "Lucene104 Gapwise");
  }

  @Test
  public void yieldsToTheApplicationsOwnCodec() throws IOException {
    assertWrites(BARE.withOptions(AGENT), "codec=Lucene104", "Lucene104 Lucene104");
  }

  @Test
  public void yieldsToTheApplicationsOwnDefault() throws IOException {
    assertWrites(BARE.withOptions(AGENT), "stock-as-default", "Lucene104 Lucene104");
  }

  @Test
  public void letsMainConfigureLuceneAndLogging() throws IOException {
    Outcome outcome = BARE.withOptions(AGENT).run(SetUpFirst.class, index, "default");
    assertEquals(List.of("SEQUENTIAL", "OwnLogManager"), outcome.values("setting"));
    Expect.gapwiseFiles(index);
  }

  @Test
  public void worksAfterAnAgentThatUsedLucene() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", SetUpFirst.class.getName());
    Path earlier = folder.newFile("earlier.jar").toPath();
    new JarOutputStream(Files.newOutputStream(earlier), manifest).close();
    assertWrites(BARE.withOptions("-javaagent:" + earlier, AGENT), "default", "Lucene104 Gapwise");
  }

  @Test
  public void stopsAtAnUnknownFormat() throws IOException {
    Outcome outcome = BARE.withOptions(AGENT + "=compact").run(Write.class, index, "default");
    Expect.failure(outcome, "\"compact\" is not one of Gapwise, GapwiseCompact");
    assertFalse(outcome.output(), outcome.output().contains("\tat "));
  }

  @Test
  public void warnsOfAnUnsupportedLucene() throws IOException {
    Outcome outcome = Host.bare("9.12.3").withOptions(AGENT).run(Write.class, index, "default");
    Expect.contains(outcome.success(), "but found Lucene 9.12.3");
    Expect.stockFiles(index);
  }

  @Test
  public void warnsWhenLuceneIsHidden() throws IOException {
    String hidden = Jvm.path(BARE.plus(Host.PROBES).jars());
    Outcome outcome =
        new Host(BARE.release(), List.of(), List.of(AGENT))
            .run(Isolated.class, hidden, Write.class.getName(), index, "default");
    Expect.contains(outcome.success(), "Lucene is not on the class path or module path");
    Expect.stockFiles(index);
  }

  @Test
  public void warnsOfASecondLucene() throws IOException {
    String second = Jvm.path(BARE.plus(Host.PROBES).jars());
    Outcome outcome =
        BARE.withOptions(AGENT)
            .run(Isolated.class, second, Write.class.getName(), index, "default");
    Expect.contains(outcome.success(), "this Lucene is in another class loader");
    Expect.stockFiles(index);
  }

  private static Host onModulePath(Host host) {
    String modules = "--module-path=" + Jvm.path(host.jars());
    return new Host(
        host.release(), List.of(), List.of(AGENT, modules, "--add-modules=ALL-MODULE-PATH"));
  }

  private void assertWrites(Host host, String choice, String kind) throws IOException {
    host.write(index, choice);
    assertEquals(List.of(kind), host.read(index).kinds());
  }
}
