package org.gapwise.eval.size;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.InfoStream;
import org.gapwise.eval.check.PostingsDuel;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;

/**
 * Finds what each field of a segment takes in a format. Fields share files, so each is written on
 * its own, read back, measured and deleted.
 */
public final class FieldTrial implements Closeable {
  private final Segment segment;
  private final Format format;
  private final PostingsDuel duel;
  private final Directory scratch;
  private final PostingsBytes overhead;

  /** Starts trials in an empty directory. */
  public FieldTrial(Segment segment, Format format, Path scratch, Progress progress)
      throws IOException {
    this.segment = segment;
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
    FieldInfos infos = segment.reader().getFieldInfos();
    String suffix = format.postings().getName() + "_0";
    SegmentWriteState writing =
        new SegmentWriteState(
            InfoStream.NO_OUTPUT, scratch, segment.info(), infos, null, IOContext.DEFAULT, suffix);
    try (FieldsConsumer consumer = format.postings().fieldsConsumer(writing)) {
      consumer.write(segment.postings(fields), segment.norms());
    }
    List<String> files = List.of(scratch.listAll());
    SegmentReadState reading =
        new SegmentReadState(scratch, segment.info(), infos, IOContext.DEFAULT, suffix);
    PostingsBytes bytes;
    try (FieldsProducer written = format.postings().fieldsProducer(reading)) {
      for (String field : fields) {
        duel.check(field, segment.reader().terms(field), written.terms(field));
      }
      bytes = PostingsBytes.of(scratch, files, written);
    }
    IOUtils.deleteFiles(scratch, files);
    return bytes;
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }
}
