package org.gapwise.support;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.Version;

/** A segment of one field without norms, written straight through a postings format. */
public final class Segment {
  public static final String FIELD = "field";

  private final Directory directory;
  private final SegmentInfo info;
  private final FieldInfos fields;

  public Segment(Directory directory, int maxDoc, IndexOptions options) {
    this.directory = directory;
    Version version = Version.LATEST;
    info =
        new SegmentInfo(
            directory,
            version,
            version,
            "_0",
            maxDoc,
            false,
            false,
            null,
            Map.of(),
            new byte[16],
            Map.of(),
            null);
    FieldInfo field =
        new FieldInfo(
            FIELD,
            0,
            false,
            true,
            false,
            options,
            DocValuesType.NONE,
            DocValuesSkipIndexType.NONE,
            -1,
            new HashMap<>(),
            0,
            0,
            0,
            0,
            VectorEncoding.FLOAT32,
            VectorSimilarityFunction.EUCLIDEAN,
            false,
            false);
    fields = new FieldInfos(new FieldInfo[] {field});
  }

  /** Writes the field, and opens what was written. */
  public FieldsProducer write(PostingsFormat format, Terms terms) throws IOException {
    SegmentWriteState state =
        new SegmentWriteState(null, directory, info, fields, null, IOContext.DEFAULT);
    try (FieldsConsumer consumer = format.fieldsConsumer(state)) {
      consumer.write(
          new Fields() {
            @Override
            public Iterator<String> iterator() {
              return List.of(FIELD).iterator();
            }

            @Override
            public Terms terms(String field) {
              return terms;
            }

            @Override
            public int size() {
              return 1;
            }
          },
          null);
    }
    return open(format);
  }

  public FieldsProducer open(PostingsFormat format) throws IOException {
    return format.fieldsProducer(new SegmentReadState(directory, info, fields, IOContext.DEFAULT));
  }
}
