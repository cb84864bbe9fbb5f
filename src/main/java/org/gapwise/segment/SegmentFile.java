package org.gapwise.segment;

import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.store.IOContext;
import org.gapwise.compat.Inputs;

/** The files of a segment. Each has Lucene's versioned header and checksummed footer. */
public enum SegmentFile {
  METADATA("gwm", "GapwiseMeta"),
  INDEX("gwi", "GapwiseIndex"),
  TERMS("gwt", "GapwiseTerms"),
  DOCS("gwd", "GapwiseDocs"),
  POSITIONS("gwp", "GapwisePositions"),
  TOKENS("gwo", "GapwiseTokens"),
  STORED_METADATA("gsm", "GapwiseStoredMeta"),
  STORED_INDEX("gsi", "GapwiseStoredIndex"),
  STORED_MODEL("gsp", "GapwiseStoredModel"),
  STORED_BLOCKS("gsd", "GapwiseStoredBlocks"),
  CODEC("gwc", "GapwiseWrappedCodec");

  private final String extension;
  private final String codecName;

  SegmentFile(String extension, String codecName) {
    this.extension = extension;
    this.codecName = codecName;
  }

  /** Returns what follows the dot in the file's name. */
  public String extension() {
    return extension;
  }

  String codecName() {
    return codecName;
  }

  String nameIn(String segment, String suffix) {
    return IndexFileNames.segmentFileName(segment, suffix, extension);
  }

  /** Returns the context that tells a directory how the file will be read. */
  IOContext context(IOContext base) {
    return switch (this) {
      case METADATA, STORED_METADATA, CODEC -> IOContext.READONCE;
      case INDEX, STORED_INDEX, STORED_MODEL -> Inputs.forIndex(base);
      case TERMS, DOCS, POSITIONS, TOKENS -> Inputs.forPostings(base);
      case STORED_BLOCKS -> Inputs.forDocuments(base);
    };
  }
}
