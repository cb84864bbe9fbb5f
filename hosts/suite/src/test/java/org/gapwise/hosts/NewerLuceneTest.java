package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gapwise.hosts.probe.OwnCodec;
import org.gapwise.hosts.probe.Race;
import org.gapwise.hosts.probe.Read;
import org.gapwise.hosts.probe.Write;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Jvm;
import org.gapwise.hosts.process.Outcome;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The jar on a minor release that came after it. */
public class NewerLuceneTest {
  private static final String FOUND = "supports Lucene 10.0 to 10.6, but found Lucene 10.7.0";
  private static final Host TESTED = Host.of("10.6.0");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path index;

  @Before
  public void chooseFolder() throws IOException {
    index = folder.newFolder().toPath();
  }

  @Test
  public void readsAndWritesAfterOneWarning() throws IOException {
    Host next = next(Map.of()).plus(Build.jar());
    TESTED.write(index, "full");
    Outcome before = TESTED.run(Read.class, index);
    assertFalse(before.output(), before.output().contains("but found"));
    Outcome after = next.run(Read.class, index);
    assertWarnedOnce(after);
    assertEquals(before.values("answer"), after.values("answer"));
    assertWarnedOnce(next.run(Write.class, index, "full", "merge"));
    Expect.fileEndingIn(index, ".gsd");
  }

  @Test
  public void underTheAgent() throws IOException {
    Host next = next(Map.of()).withOptions("-javaagent:" + Build.jar());
    assertWarnedOnce(next.run(Write.class, index, "default"));
    Expect.gapwiseFiles(index);
  }

  @Test
  public void onTheModulePath() throws IOException {
    String modules = "--module-path=" + Jvm.path(next(Map.of()).plus(Build.jar()).jars());
    Host next =
        new Host(NextLucene.RELEASE, List.of(), List.of(modules, "--add-modules=org.gapwise"));
    assertWarnedOnce(next.run(Write.class, index, "codec=GapwiseFull"));
  }

  /** No index can be written while Lucene is loading its codecs. */
  @Test
  public void fromTheConstructorOfAnSpiCodec() throws IOException {
    Path classes = folder.newFolder().toPath();
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.apache.lucene.codecs.Codec"), OwnCodec.class.getName());
    Host next = next(Map.of()).plus(Build.jar()).plus(classes);
    assertWarnedOnce(next.run(Write.class, index, "codec=Own"));
    Expect.gapwiseFiles(index);
  }

  @Test
  public void whileThreadsRaceToLoadClasses() throws IOException {
    Host next = next(Map.of()).plus(Build.jar());
    Outcome outcome =
        next.run(Race.class, Jvm.path(next.jars()), "org.gapwise.GapwiseFullCodec", 3);
    assertEquals(6, outcome.values("loaded").size());
  }

  @Test
  public void refusesIfAMethodHasGone() throws IOException {
    assertRefuses(Map.of("getByteRunnable", "runnable"), "CompiledAutomaton.getByteRunnable");
  }

  @Test
  public void refusesIfAMethodIsNewAndAbstract() throws IOException {
    assertRefuses(Map.of("getDocIdUpTo", "lastDoc"), "Impacts.lastDoc(int)");
  }

  @Test
  public void refusesIfMethodsHaveChangedTheirMeaning() throws IOException {
    String refusal = assertRefuses(Map.of("nextPosition", "freq", "freq", "nextPosition"), "");
    assertFalse("this one links:\n" + refusal, refusal.contains("Linkage"));
  }

  @Test
  public void aRefusalCoversReadingButNotLucenesOwnFormats() throws IOException {
    Host next = next(Map.of("getByteRunnable", "runnable")).plus(Build.jar());
    next.write(index, "default");
    TESTED.write(index, "full");
    Expect.failure(next.run(Read.class, index), "does not work on it");
  }

  private String assertRefuses(Map<String, String> renamed, String cause) throws IOException {
    Host next = next(renamed).plus(Build.jar());
    Outcome refusal = next.run(Write.class, index, "wrapped");
    Expect.failure(refusal, FOUND + ", and does not work on it: ");
    Expect.contains(refusal.output(), cause);
    assertEquals(List.of(), List.of(index.toFile().list()));

    return refusal.output();
  }

  private Host next(Map<String, String> renamed) throws IOException {
    return NextLucene.bare(folder.newFolder().toPath(), renamed);
  }

  private static void assertWarnedOnce(Outcome outcome) {
    List<String> warnings = outcome.success().lines().filter(line -> line.contains(FOUND)).toList();
    assertEquals(outcome.output(), 1, warnings.size());
    Expect.contains(warnings.get(0), "so it is used");
  }
}
