package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOFunction;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.Run;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.SourceIndex;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class ConvertFaultTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path source;
  private Path target;

  @Before
  public void writeSource() throws IOException {
    source = FullIndex.write(folder.newFolder().toPath());
    target = folder.getRoot().toPath().resolve("copy");
  }

  @Test
  public void fullDiskLeavesNothing() throws IOException {
    Map<String, String> before = FullIndex.snapshot(source);
    for (Format format : List.of(Format.parse("Gapwise"), Format.full())) {
      int files = convertWithRoomFor(Integer.MAX_VALUE, format, folder.newFolder().toPath());
      for (int room : new int[] {0, 9, 14, files / 3, files / 2, files - 2, files - 1}) {
        IOException failure =
            assertThrows(IOException.class, () -> convertWithRoomFor(room, format, target));
        assertEquals("No space left on device", failure.getMessage());
        assertFalse(Files.exists(target));
      }
    }
    assertEquals(before, FullIndex.snapshot(source));
  }

  /** What is on the disk at any moment is what a kill at that moment would leave. */
  @Test
  public void noCommitIsOnDiskUntilTheCopyHasBeenRead() throws IOException {
    int[] reads = {0};
    convert(
        Format.full(),
        target,
        path ->
            new FilterDirectory(FSDirectory.open(path)) {
              @Override
              public IndexInput openInput(String name, IOContext context) throws IOException {
                reads[0]++;
                assertFalse(FullIndex.snapshot(target).keySet().toString().contains("segments"));
                return super.openInput(name, context);
              }
            });
    assertTrue(reads[0] > 0 && SourceIndex.isIndex(target));
  }

  @Test
  public void copyDamagedOnItsWayToDiskIsNotPublished() {
    assertThrows(
        IOException.class,
        () ->
            convert(
                Format.parse("Gapwise"),
                target,
                path ->
                    new FilterDirectory(FSDirectory.open(path)) {
                      @Override
                      public void sync(Collection<String> names) throws IOException {
                        if (names.contains("_1.fdt")) {
                          flipMiddleByte(path.resolve("_1.fdt"));
                        }
                      }
                    }));
    assertFalse(Files.exists(target));
  }

  @Test
  public void damagedSourceIsRefused() throws IOException {
    try (Stream<Path> files = Files.list(source)) {
      flipMiddleByte(
          files
              .filter(file -> file.toString().endsWith("Lucene104_0.pos"))
              .findFirst()
              .orElseThrow());
    }
    Run.refused("damaged", "convert", source, target);
    Run.refused("damaged", "compare", source);
    assertFalse(Files.exists(target));
  }

  @Test
  public void checkNoticesOneMoreDeletion() throws IOException {
    Run.ok("convert", source, target);
    try (SourceIndex original = SourceIndex.open(source);
        Directory copy = FSDirectory.open(target)) {
      try (IndexWriter writer = new IndexWriter(copy, FullIndex.config(FullIndex.stockCodec()))) {
        writer.deleteDocuments(new Term("id", "id77"));
      }
      DirectoryReader reader = original.reader();
      Format format = Format.parse("Gapwise");
      assertThrows(UserError.class, () -> CopyCheck.verify(reader, format, copy));
    }
  }

  @Test
  public void leftoversOfAKillAreNamed() throws IOException {
    Files.createDirectories(target.resolve("gapwise-unfinished-1"));
    Run.refused("gapwise-unfinished-1, which can be removed", "convert", source, target);
  }

  private int convertWithRoomFor(int files, Format format, Path to) throws IOException {
    int[] created = {0};
    convert(
        format,
        to,
        path ->
            new FilterDirectory(FSDirectory.open(path)) {
              @Override
              public IndexOutput createOutput(String name, IOContext context) throws IOException {
                if (created[0]++ >= files) {
                  throw new IOException("No space left on device");
                }
                return super.createOutput(name, context);
              }
            });
    return created[0];
  }

  private void convert(Format format, Path to, IOFunction<Path, Directory> opener)
      throws IOException {
    try (SourceIndex index = SourceIndex.open(source)) {
      Conversion.run(index, format, to, opener);
    }
  }

  private static void flipMiddleByte(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }
}
