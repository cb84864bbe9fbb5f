package org.gapwise.eval.convert;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;

/** Copies a commit in another format. Segments and document ids stay. */
public final class IndexCopy {
  private IndexCopy() {}

  /** Writes and commits the copy in an empty directory. */
  public static void write(DirectoryReader source, Format format, Path path) throws IOException {
    try (Directory target = FSDirectory.open(path)) {
      write(source, format, target);
    }
  }

  /** Writes and commits the copy in an empty directory. */
  public static void write(DirectoryReader source, Format format, Directory target)
      throws IOException {
    SegmentInfos old = commitOf(source);
    SegmentInfos commit = new SegmentInfos(old.getIndexCreatedVersionMajor());
    commit.counter = old.counter;
    commit.version = old.version;
    commit.updateGeneration(old);
    commit.setUserData(old.getUserData(), true);
    try (Progress progress = Progress.start("Writing " + format.name(), source.maxDoc())) {
      for (SegmentReader reader : Segment.readers(source)) {
        // Damage must not be written out again under a new checksum.
        reader.checkIntegrity();
        try (Segment segment = new Segment(reader)) {
          commit.add(new SegmentCopy(segment, format, target).write());
        }
        progress.step(reader.maxDoc());
      }
      target.sync(commit.files(false));
      commit.commit(target);
    }
  }

  /** The commit that a reader was opened on. */
  public static SegmentInfos commitOf(DirectoryReader reader) {
    return ((StandardDirectoryReader) reader).getSegmentInfos();
  }
}
