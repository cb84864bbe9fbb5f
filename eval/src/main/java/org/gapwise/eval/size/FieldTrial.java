package org.gapwise.eval.size;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.check.PostingsDuel;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.format.Format;

/**
 * Finds what each field of a segment takes in a format. Fields share files, so each is written on
 * its own, read back, measured and deleted.
 */
public final class FieldTrial implements Closeable {
  private final Postings source;
  private final Format format;
  private final PostingsDuel duel;
  private final Directory scratch;
  private final PostingsBytes overhead;

  /** Starts trials in an empty directory. */
  public FieldTrial(Postings source, Format format, Path scratch, Progress progress)
      throws IOException {
    this.source = source;
    this.format = format;
    this.duel = new PostingsDuel(format.name(), progress);
    this.scratch = FSDirectory.open(scratch);
    this.overhead = encode(new TreeSet<>());
  }

  /** The headers and footers of the format's files, which a segment pays for once. */
  public PostingsBytes overhead() {
    return overhead;
  }

  /** What the field adds to the overhead. Fails unless its postings read back the same. */
  public PostingsBytes measure(String field) throws IOException {
    return encode(new TreeSet<>(List.of(field))).minus(overhead);
  }

  private PostingsBytes encode(NavigableSet<String> fields) throws IOException {
    PostingsBytes bytes;
    try (FieldsProducer written = source.write(fields, format.postings(), scratch)) {
      for (String field : fields) {
        duel.check(field, source.fields().terms(field), written.terms(field));
      }
      bytes = PostingsBytes.of(scratch, List.of(scratch.listAll()), written);
    }
    IOUtils.deleteFiles(scratch, List.of(scratch.listAll()));
    return bytes;
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
