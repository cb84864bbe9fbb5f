package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.gapwise.eval.convert.IndexCopy;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.SourceIndex;

/**
 * An existing index. Lucene's default gets a fresh copy too, so that no side is measured on older
 * files or on another disk.
 */
public record IndexSubject(SourceIndex source, IndexStore store) implements Subject {
  @Override
  public String name() {
    return source.path().toString();
  }

  @Override
  public Path index(Format format) throws IOException {
    // Every commit has a random id of its own.
    byte[] commit = IndexCopy.commitOf(source.reader()).getId();
    return store.index(
        "commit " + HexFormat.of().formatHex(commit),
        format,
        path -> IndexCopy.write(source.reader(), format, path));
  }
}
