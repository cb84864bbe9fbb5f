package org.gapwise.terms;

import java.io.EOFException;
import java.io.IOException;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.gapwise.compat.Inputs;

/** The files of a segment. Each has Lucene's versioned header and checksummed footer. */
enum SegmentFile {
  METADATA("gwm", "GapwiseMeta"),
  INDEX("gwi", "GapwiseIndex"),
  TERMS("gwt", "GapwiseTerms"),
  DOCS("gwd", "GapwiseDocs"),
  POSITIONS("gwp", "GapwisePositions");

  /** The version of the format. A reader takes every version from the first to this. */
  private static final int VERSION = 1;

  private static final int FIRST_VERSION = 1;

  private final String extension;
  private final String codecName;

  SegmentFile(String extension, String codecName) {
    this.extension = extension;
    this.codecName = codecName;
  }

  /** Creates the file and writes its header. */
  IndexOutput create(SegmentWriteState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    IndexOutput out = state.directory.createOutput(name, state.context);
    try {
      CodecUtil.writeIndexHeader(
          out, codecName, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
      return out;
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(out);
      throw failure;
    }
  }

  /** Opens the file, and reads past its header if that belongs to this segment. */
  IndexInput open(SegmentReadState state) throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    IndexInput in = state.directory.openInput(name, context(state.context));
    try {
      checkHeader(in, state);
      return in;
    } catch (Throwable failure) {
      IOUtils.closeWhileHandlingException(in);
      throw failure;
    }
  }

  private void checkHeader(IndexInput in, SegmentReadState state) throws IOException {
    try {
      // Lucene would allocate whatever length follows the magic number. Ours takes one byte.
      in.readInt();
      if (in.readByte() < 0) {
        throw new CorruptIndexException("the name in the header is too long", in);
      }
      in.seek(0);
      CodecUtil.checkIndexHeader(
          in, codecName, FIRST_VERSION, VERSION, state.segmentInfo.getId(), state.segmentSuffix);
    } catch (EOFException truncated) {
      throw new CorruptIndexException("the file ends within its header", in, truncated);
    }
  }

  private IOContext context(IOContext base) {
    return switch (this) {
      case METADATA -> base;
      case INDEX -> Inputs.forIndex(base);
      case TERMS, DOCS, POSITIONS -> Inputs.forPostings(base);
    };
  }
}
