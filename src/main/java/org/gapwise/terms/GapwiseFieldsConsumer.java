package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.gapwise.postings.ListShape;
import org.gapwise.postings.PostingsWriter;

/** Writes the fields of one segment into its {@link SegmentFile}s. */
public final class GapwiseFieldsConsumer extends FieldsConsumer {
  private final SegmentWriteState state;
  private final WritePolicy policy;
  private final List<IndexOutput> files = new ArrayList<>();
  private final IndexOutput metadata;
  private final IndexOutput index;
  private final IndexOutput terms;
  private final IndexOutput docs;
  private final IndexOutput positions;

  /** Whether closing should finish the files. After a failure they get no footer. */
  private boolean finishOnClose = true;

  /** Creates the files. */
  public GapwiseFieldsConsumer(SegmentWriteState state, WritePolicy policy) throws IOException {
    this.state = state;
    this.policy = policy;
    try {
      metadata = create(SegmentFile.METADATA);
      index = create(SegmentFile.INDEX);
      terms = create(SegmentFile.TERMS);
      docs = create(SegmentFile.DOCS);
      positions = create(SegmentFile.POSITIONS);
      ListShape shape = policy.lists();
      metadata.writeVInt(policy.dictionary().termsPerBlock());
      metadata.writeVInt(shape.blockDocs());
      metadata.writeVInt(shape.groupBlocks());
      metadata.writeVInt(shape.chunkPositions());
      metadata.writeVInt(shape.shortDocs());
      metadata.writeVInt(shape.shortRepeats());
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(files);
      throw failure;
    }
  }

  private IndexOutput create(SegmentFile file) throws IOException {
    IndexOutput out = file.create(state);
    files.add(out);
    return out;
  }

  @Override
  public void write(Fields fields, NormsProducer norms) throws IOException {
    finishOnClose = false;
    for (String name : fields) {
      Terms source = fields.terms(name);
      if (source != null) {
        write(state.fieldInfos.fieldInfo(name), source, norms);
      }
    }
    finishOnClose = true;
  }

  private void write(FieldInfo field, Terms source, NormsProducer norms) throws IOException {
    int maxDoc = state.segmentInfo.maxDoc();
    PostingsWriter postings =
        new PostingsWriter(field, maxDoc, norms, policy.lists(), policy.coders(), docs, positions);
    FieldMetadata written =
        new FieldWriter(policy.dictionary(), postings, terms, index).write(source);
    if (written != null) {
      metadata.writeVInt(field.number + 1);
      written.write(metadata);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (finishOnClose) {
        finishOnClose = false;
        finish();
      }
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(files);
      files.clear();
      throw failure;
    }
    List<IndexOutput> open = List.copyOf(files);
    files.clear();
    IOUtils.close(open);
  }

  private void finish() throws IOException {
    metadata.writeVInt(0);
    for (IndexOutput file : List.of(index, terms, docs, positions)) {
      CodecUtil.writeFooter(file);
      metadata.writeVLong(file.getFilePointer());
    }
    CodecUtil.writeFooter(metadata);
  }
}
