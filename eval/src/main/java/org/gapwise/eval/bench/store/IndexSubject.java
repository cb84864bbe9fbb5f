package org.gapwise.eval.bench.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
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
  public Path postings(Contender contender) throws IOException {
    return whole(contender);
  }

  @Override
  public Path whole(Contender contender) throws IOException {
    Format format = Objects.requireNonNull(contender.format());
    // Every commit has a random id of its own.
    byte[] commit = IndexCopy.commitOf(source.reader()).getId();
    return store.index(
        "commit " + HexFormat.of().formatHex(commit),
        contender,
        path -> IndexCopy.write(source.reader(), format, path));
  }
}
