package org.gapwise.damage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.support.ChildJvm;
import org.gapwise.support.Documents;
import org.gapwise.support.Failures;
import org.gapwise.support.StallingDirectory;

/** Whatever stops a flush or a merge, the last commit stays whole and no file stays open. */
public class FaultTest extends LuceneTestCase {
  private static final int COMMITTED = 60;

  public void testFullDisksAndErrorsAtRandomPoints() throws IOException {
    int rounds = TEST_NIGHTLY ? 400 : 40;
    int faults = 0;
    for (int round = 0; round < rounds; round++) {
      String format = Documents.MAIN_FORMATS.get(round % 2);
      // Closing this directory fails if any file is still open, and runs CheckIndex.
      try (MockDirectoryWrapper directory =
          new MockDirectoryWrapper(random(), new ByteBuffersDirectory())) {
        directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
        Documents.write(directory, config(format), COMMITTED, round);
        AtomicInteger calls = new AtomicInteger(-1);
        if (round % 4 < 2) {
          directory.setMaxSizeInBytes(directory.sizeInBytes() + 1 + random().nextInt(40_000));
        } else {
          calls.set(1 + random().nextInt(1 << random().nextInt(11)));
          directory.failOn(failureInOurCode(calls));
        }
        faults += survives(directory, format) ? 0 : 1;
        calls.set(-1);
        directory.setMaxSizeInBytes(0);
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          assertEquals(COMMITTED, reader.numDocs());
        }
      }
    }
    assertTrue(faults + " faults", faults > rounds / 2);
  }

  private static MockDirectoryWrapper.Failure failureInOurCode(AtomicInteger callsLeft) {
    return new MockDirectoryWrapper.Failure() {
      @Override
      public void eval(MockDirectoryWrapper directory) throws IOException {
        if (callsLeft.get() > 0
            && StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(f -> f.getClassName().startsWith("org.gapwise.terms")))
            && callsLeft.decrementAndGet() == 0) {
          throw new IOException("fake I/O error");
        }
      }
    };
  }

  /** Flushes and merges without committing. Only the fault itself may stop that. */
  private static boolean survives(Directory directory, String format) throws IOException {
    return Failures.survives(
        () -> {
          try (IndexWriter writer =
              new IndexWriter(directory, config(format).setCommitOnClose(false))) {
            for (int i = 0; i < 40; i++) {
              writer.addDocument(Documents.document(i, random()));
            }
            writer.forceMerge(1);
          }
        });
  }

  private static IndexWriterConfig config(String format) {
    return Documents.config(Documents.codec(format)).setMaxBufferedDocs(30);
  }

  public void testAWriterKilledInTheMiddleOfAMerge() throws Exception {
    for (String format : Documents.MAIN_FORMATS) {
      Path path = createTempDir();
      try (Directory directory = FSDirectory.open(path)) {
        Documents.write(directory, config(format).setMaxBufferedDocs(400), 2000, 1);
        String bytes = String.valueOf(random().nextInt(30_000));
        Process child = ChildJvm.start("128m", StalledMerge.class, path.toString(), format, bytes);
        try (BufferedReader output = child.inputReader(UTF_8)) {
          assertTrue(output.lines().anyMatch("stalled"::equals));
        } finally {
          child.destroyForcibly().waitFor();
        }
        TestUtil.checkIndex(directory);
        try (IndexWriter writer = new IndexWriter(directory, config(format))) {
          assertEquals(2000, writer.getDocStats().numDocs);
          writer.forceMerge(1);
        }
        TestUtil.checkIndex(directory);
      }
    }
  }

  /** Merges an index until it has written some bytes of terms, and waits there to be killed. */
  public static final class StalledMerge {
    private StalledMerge() {}

    public static void main(String[] args) throws IOException {
      Directory stalling = new StallingDirectory(Path.of(args[0]), ".gwt", Long.parseLong(args[2]));
      try (IndexWriter writer =
          new IndexWriter(stalling, Documents.config(Documents.codec(args[1])))) {
        writer.forceMerge(1);
      }
    }
  }
}
