package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gapwise.hosts.probe.Isolated;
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
  public void takesTheNameOfAFormat() throws IOException {
    assertWrites(
        BARE.withOptions(AGENT + "=GapwiseCompact"), "default", "Lucene104 GapwiseCompact");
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
  public void stopsAtAnUnknownFormat() throws IOException {
    Outcome outcome = BARE.withOptions(AGENT + "=compact").run(Write.class, index, "default");
    Expect.failure(outcome, "\"compact\" is not one of Gapwise, GapwiseCompact");
    assertFalse(outcome.output(), outcome.output().contains("\tat "));
  }

  @Test
  public void warnsOfAnUnsupportedLucene() throws IOException {
    Outcome outcome = Host.bare("10.3.2").withOptions(AGENT).run(Write.class, index, "default");
    Expect.contains(outcome.success(), "but found Lucene 10.3.2");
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
