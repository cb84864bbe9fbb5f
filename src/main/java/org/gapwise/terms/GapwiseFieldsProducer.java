package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOUtils;
import org.gapwise.postings.ListShape;
import org.gapwise.postings.PostingsReader;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one segment, whatever policy wrote them. */
public final class GapwiseFieldsProducer extends FieldsProducer {
  /** All but the metadata, in the order in which that gives their lengths. */
  private final List<IndexInput> files = new ArrayList<>();

  private final Map<String, FieldTerms> fields = new HashMap<>();
  private final List<String> names;

  /** Opens the files. It verifies the metadata whole, and the others' headers and lengths. */
  public GapwiseFieldsProducer(SegmentReadState state) throws IOException {
    try (IndexInput metadata = SegmentFile.METADATA.open(state)) {
      // Before any of it is believed.
      CodecUtil.checksumEntireFile(metadata);
      readFields(state, metadata);
      for (IndexInput file : files) {
        CodecUtil.retrieveChecksum(file, metadata.readVLong());
      }
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(files);
      throw failure;
    }
    names = fields.keySet().stream().sorted().toList();
  }

  private void readFields(SegmentReadState state, IndexInput in) throws IOException {
    IndexInput index = open(SegmentFile.INDEX, state);
    IndexInput terms = open(SegmentFile.TERMS, state);
    IndexInput docs = open(SegmentFile.DOCS, state);
    IndexInput positions = open(SegmentFile.POSITIONS, state);
    int termsPerBlock;
    ListShape shape;
    try {
      termsPerBlock = DictionaryShape.checkTermsPerBlock(in.readVInt());
      shape =
          new ListShape(in.readVInt(), in.readVInt(), in.readVInt(), in.readVInt(), in.readVInt());
    } catch (IllegalArgumentException impossible) {
      throw new CorruptIndexException("impossible block sizes", in, impossible);
    }
    for (int number = in.readVInt() - 1; number >= 0; number = in.readVInt() - 1) {
      FieldInfo field = state.fieldInfos.fieldInfo(number);
      if (field == null) {
        throw new CorruptIndexException("the segment has no field number " + number, in);
      }
      FieldMetadata metadata = FieldMetadata.read(in);
      PostingsReader postings =
          new PostingsReader(
              shape, metadata.totals().features(), state.segmentInfo.maxDoc(), docs, positions);
      fields.put(
          field.name, new FieldTerms(field, metadata, termsPerBlock, index, terms, postings));
    }
  }

  private IndexInput open(SegmentFile file, SegmentReadState state) throws IOException {
    IndexInput in = file.open(state);
    files.add(in);
    return in;
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }

  @Override
  public @Nullable Terms terms(String field) {
    return fields.get(field);
  }

  @Override
  public int size() {
    return fields.size();
  }

  @Override
  public void checkIntegrity() throws IOException {
    for (IndexInput file : files) {
      CodecUtil.checksumEntireFile(file);
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(files);
  }

  @Override
  public String toString() {
    return "GapwiseFieldsProducer(fields=" + fields.size() + ")";
  }
}
