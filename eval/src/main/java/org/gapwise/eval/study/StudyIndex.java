package org.gapwise.eval.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.format.Format;

/** A temporary index of one segment and one field, which is removed when closed. */
public final class StudyIndex implements Closeable {
  private final Scratch scratch;
  private final Directory directory;
  private final DirectoryReader reader;

  private StudyIndex(Scratch scratch, Directory directory, DirectoryReader reader) {
    this.scratch = scratch;
    this.directory = directory;
    this.reader = reader;
  }

  /** Indexes a corpus in Lucene's default format, without norms. */
  public static StudyIndex of(Corpus corpus, TermRules rules, IndexOptions options)
      throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    type.setOmitNorms(true);
    try (Analyzer analyzer = rules.analyzer()) {
      return of(corpus, type, IndexBuilder.config(analyzer, Format.lucene()));
    }
  }

  /** Writes the text of each document as a field of the given type. */
  public static StudyIndex of(Corpus corpus, FieldType type, IndexWriterConfig config)
      throws IOException {
    try (Progress progress = Progress.start("Indexing", Progress.UNKNOWN)) {
      return write(
          config,
          writer ->
              corpus.forEach(
                  doc -> {
                    writer.addDocument(List.of(new Field(IndexBuilder.FIELD, doc.text(), type)));
                    progress.step();
                  }));
    }
  }

  /** Writes this index again in another format. */
  public StudyIndex copy(Format format) throws IOException {
    try (Analyzer unused = new KeywordAnalyzer()) {
      return write(IndexBuilder.config(unused, format), writer -> writer.addIndexes(segment()));
    }
  }

  private static StudyIndex write(IndexWriterConfig config, IOConsumer<IndexWriter> content)
      throws IOException {
    Scratch scratch = Scratch.create();
    Directory directory = null;
    try {
      directory = FSDirectory.open(scratch.root());
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        content.accept(writer);
        writer.forceMerge(1);
        writer.commit();
      }
      return new StudyIndex(scratch, directory, DirectoryReader.open(directory));
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeWhileHandlingException(directory, scratch);
      throw e;
    }
  }

  public int documents() {
    return reader.maxDoc();
  }

  /** The terms of an index that has some. */
  public Terms terms() throws IOException {
    return Objects.requireNonNull(segment().terms(IndexBuilder.FIELD));
  }

  /** The total length of the files with these extensions. */
  public long bytes(String... extensions) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      for (String extension : extensions) {
        bytes += file.endsWith("." + extension) ? directory.fileLength(file) : 0;
      }
    }
    return bytes;
  }

  private CodecReader segment() {
    return (CodecReader) reader.leaves().get(0).reader();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory, scratch);
  }
}
