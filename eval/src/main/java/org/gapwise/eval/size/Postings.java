package org.gapwise.eval.size;

import java.io.IOException;
import java.util.NavigableSet;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.InfoStream;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SomeFields;
import org.jspecify.annotations.Nullable;

/**
 * What a postings writer needs: of a real segment, or of a sample that poses as one.
 *
 * @param norms null if no field has any
 */
public record Postings(
    SegmentInfo info, FieldInfos infos, Fields fields, @Nullable NormsProducer norms) {
  public static Postings of(Segment segment) {
    return new Postings(
        segment.info(), segment.reader().getFieldInfos(), segment.plainPostings(), segment.norms());
  }

  /** Writes some of the fields into a directory, and opens them there. */
  public FieldsProducer write(NavigableSet<String> names, PostingsFormat format, Directory to)
      throws IOException {
    String suffix = format.getName() + "_0";
    SegmentWriteState writing =
        new SegmentWriteState(
            InfoStream.NO_OUTPUT, to, info, infos, null, IOContext.DEFAULT, suffix);
    try (FieldsConsumer consumer = format.fieldsConsumer(writing)) {
      consumer.write(new SomeFields(fields, names), norms);
    }
    return format.fieldsProducer(new SegmentReadState(to, info, infos, IOContext.DEFAULT, suffix));
  }
}
