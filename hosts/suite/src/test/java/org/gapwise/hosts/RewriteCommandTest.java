package org.gapwise.hosts;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.gapwise.hosts.Host.Contents;
import org.gapwise.hosts.probe.Read;
import org.gapwise.hosts.probe.Vectors;
import org.gapwise.hosts.process.Build;
import org.gapwise.hosts.process.Jvm;
import org.gapwise.hosts.process.Outcome;
import org.gapwise.rewrite.Rewrite;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The command in each jar, with the user's own Lucene. */
public class RewriteCommandTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path index;

  @Before
  public void chooseFolder() {
    index = folder.getRoot().toPath();
  }

  @Test
  public void entersAndLeavesOnLucene9() throws IOException {
    assertEntersAndLeaves("9.12.3");
  }

  @Test
  public void entersAndLeavesOnTheOldestLucene10() throws IOException {
    assertEntersAndLeaves("10.0.0");
  }

  @Test
  public void entersAndLeavesOnLucene103() throws IOException {
    assertEntersAndLeaves("10.3.2");
  }

  @Test
  public void leavesTheCodecOfAnOlderRelease() throws IOException {
    Host old = Host.of("9.12.3");
    old.write(index, "full");
    old.write(index, "codec=Gapwise912");
    Host current = Host.of("10.6.0");
    assertRefusal(current.run(Rewrite.class, index, "--format", "Lucene"), "backward-codecs");
    rewrite(current.plus(Host.luceneJar("backward-codecs", "10.6.0")), "Lucene");
    assertEquals(
        Collections.nCopies(6, "Lucene104 Lucene104"), Host.bare("10.6.0").read(index).segments());
  }

  @Test
  public void leavesWithVectorsInAFormatThatNoLongerWrites() throws IOException {
    Host.of("10.3.2")
        .run(Vectors.class, index, "Lucene99HnswScalarQuantizedVectorsFormat")
        .success();
    rewrite(Host.of("10.6.0").plus(Host.luceneJar("backward-codecs", "10.6.0")), "Lucene");
    Outcome read = Host.bare("10.6.0").run(Vectors.class, index);
    assertEquals(List.of("Lucene104HnswScalarQuantizedVectorsFormat"), read.values("format"));
    assertEquals(List.of("7"), read.values("nearest"));
  }

  @Test
  public void runsFromTheModulePath() throws IOException {
    Host host = Host.of("10.6.0");
    host.write(index, "default");
    Jvm.current()
        .quickStart()
        .with("--module-path=" + Jvm.path(host.jars()), "--module=org.gapwise")
        .with(index, "--format", "Gapwise")
        .run()
        .success();
    assertEquals(List.of("Lucene104 Gapwise"), host.read(index).kinds());
  }

  @Test
  public void eachJarAsksForLucene() throws IOException {
    for (Path jar : List.of(Build.jar(), Build.lucene9Jar())) {
      Outcome outcome = Jvm.java17().with("-jar", jar, index, "--format", "Lucene").run();
      assertRefusal(outcome, "put your application's Lucene on the class path");
    }
  }

  @Test
  public void refusesTheWrongLucene() throws IOException {
    Host host = Host.bare("9.12.3").plus(Build.jar());
    host.write(index, "default");
    assertRefusal(host.run(Rewrite.class, index, "--format", "Gapwise"), "but found Lucene 9.12.3");
    Expect.stockFiles(index);
  }

  @Test
  public void refusesAnIndexThatAnotherProcessHasLocked() throws IOException {
    Host host = Host.of("10.6.0");
    host.write(index, "wrapped");
    try (Directory directory = FSDirectory.open(index);
        Lock lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      assertRefusal(host.run(Rewrite.class, index, "--format", "Lucene"), "the index is locked");
      lock.ensureValid();
    }
    Expect.gapwiseFiles(index);
  }

  /** The index is one segment without deletions, which a plain forceMerge would leave alone. */
  private void assertEntersAndLeaves(String release) throws IOException {
    Host bare = Host.bare(release);
    Host host = Host.of(release);
    bare.writeAndMerge(index, "default");
    Contents before = bare.read(index);
    rewrite(host, "GapwiseFull");
    assertEquals(new Contents(List.of("GapwiseFull Gapwise"), before.answers()), host.read(index));
    Expect.failure(bare.run(Read.class, index), "GapwiseFull");
    rewrite(host, "Lucene");
    assertEquals(before, bare.read(index));
  }

  private void rewrite(Host host, String format) throws IOException {
    host.run(Rewrite.class, index, "--format", format).success();
  }

  private static void assertRefusal(Outcome outcome, String message) {
    Expect.failure(outcome, message);
    assertFalse(outcome.output(), outcome.output().contains("\tat "));
  }
}
