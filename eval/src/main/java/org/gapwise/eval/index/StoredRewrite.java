package org.gapwise.eval.index;

import java.io.IOException;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.codecs.StoredFieldsWriter;
import org.apache.lucene.codecs.TermVectorsReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.MergeInfo;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.InfoStream;

/** Writes stored fields anew, as a merge of one segment that drops no document would. */
public final class StoredRewrite {
  private StoredRewrite() {}

  /**
   * Writes the first {@code target.maxDoc()} documents of a reader, in the codec and directory of
   * the target. It is a merge and no flush, since a format may work harder for what is to last.
   */
  public static void write(
      StoredFieldsReader documents, FieldInfos fields, SegmentInfo target, Directory directory)
      throws IOException {
    MergeState merge =
        new MergeState(
            new MergeState.DocMap[] {doc -> doc},
            target,
            fields,
            new StoredFieldsReader[] {documents},
            new TermVectorsReader[1],
            new NormsProducer[1],
            new DocValuesProducer[1],
            new FieldInfos[] {fields},
            new Bits[1],
            new FieldsProducer[1],
            new PointsReader[1],
            new KnnVectorsReader[1],
            new int[] {target.maxDoc()},
            InfoStream.NO_OUTPUT,
            Runnable::run,
            false,
            null);
    IOContext context = IOContext.merge(new MergeInfo(target.maxDoc(), -1, false, 1));
    try (StoredFieldsWriter writer =
        target.getCodec().storedFieldsFormat().fieldsWriter(directory, target, context)) {
      writer.merge(merge);
    }
  }
}
