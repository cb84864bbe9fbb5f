package org.gapwise.eval.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.corpus.Doc;

/**
 * Indexes a corpus through a plain IndexWriter: one indexed field, documents in source order, one
 * segment and no compound file.
 *
 * @param stored whether to store id, title and text too, for showing hits
 */
public record IndexBuilder(Analysis analysis, Detail detail, boolean stored) {
  /** The name of the indexed field. */
  public static final String FIELD = "body";

  /** The name of the stored id. */
  public static final String ID = "id";

  /** The name of the stored title. */
  public static final String TITLE = "title";

  /** The key under which commit data names the analysis. */
  public static final String ANALYSIS_KEY = "gapwise.analysis";

  /** What sizes and times of text are measured on. */
  public static final IndexBuilder BASELINE =
      new IndexBuilder(Analysis.STANDARD, Detail.POSITIONS, false);

  /** Indexes each document as a StringField would. */
  public static final IndexBuilder KEYS = new IndexBuilder(Analysis.KEYWORD, Detail.DOCS, false);

  private static final int RAM_BUFFER_MB = 64;

  /** Writes the index into a directory and returns the number of documents. */
  public int build(Corpus corpus, Format format, Path path) throws IOException {
    try (Progress progress = Progress.start("Indexing, " + format.name(), Progress.UNKNOWN)) {
      return build(corpus, format, path, progress);
    }
  }

  /** The same as part of a larger task, which takes a step for each document. */
  public int build(Corpus corpus, Format format, Path path, Progress progress) throws IOException {
    try (Analyzer analyzer = analysis.analyzer();
        Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, config(analyzer, format))) {
      corpus.forEach(
          doc -> {
            try {
              writer.addDocument(document(doc));
            } catch (IllegalArgumentException e) {
              throw new UserError("cannot index document " + doc.id() + ": " + e.getMessage(), e);
            }
            progress.step();
          });
      writer.forceMerge(1);
      writer.setLiveCommitData(
          Map.of(ANALYSIS_KEY, analysis.name().toLowerCase(Locale.ROOT)).entrySet());
      writer.commit();
      return writer.getDocStats().maxDoc;
    }
  }

  /** The settings of {@link #build}. Merges keep document order; closing does not commit. */
  public static IndexWriterConfig config(Analyzer analyzer, Format format) {
    LogByteSizeMergePolicy inOrder = new LogByteSizeMergePolicy();
    inOrder.setNoCFSRatio(0);
    return new IndexWriterConfig(analyzer)
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setCodec(format.codec())
        .setUseCompoundFile(false)
        .setMergePolicy(inOrder)
        .setMergeScheduler(new SerialMergeScheduler())
        .setRAMBufferSizeMB(RAM_BUFFER_MB)
        .setCommitOnClose(false);
  }

  /** The Lucene document that {@link #build} adds for a document of the corpus. */
  public Document document(Doc doc) {
    FieldType type = new FieldType();
    type.setIndexOptions(detail.indexOptions());
    type.setTokenized(analysis != Analysis.KEYWORD);
    type.setOmitNorms(analysis == Analysis.KEYWORD);
    type.setStored(stored);
    Document document = new Document();
    if (stored) {
      document.add(new StoredField(ID, doc.id()));
      if (!doc.title().isEmpty()) {
        document.add(new StoredField(TITLE, doc.title()));
      }
    }
    document.add(new Field(FIELD, doc.text(), type));
    return document;
  }
}
