package org.gapwise.hosts.measure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;
import org.gapwise.eval.bench.timer.Job;
import org.gapwise.eval.bench.timer.Measurement;
import org.gapwise.eval.bench.timer.Turns;

/**
 * Indexes a corpus's bodies in source order, as one segment with no compound file, and measures the
 * bytes of its postings and dictionary.
 */
public record Lucene9Indexer(Path corpus, String format, Path index) implements Job {
  @Override
  public Measurement run(Turns turns) throws IOException {
    MergePolicy inOrder = new LogByteSizeMergePolicy();
    inOrder.setNoCFSRatio(0);
    IndexWriterConfig config = new IndexWriterConfig();
    config.setCodec(Gapwise.codec(PostingsFormat.forName(format))).setMergePolicy(inOrder);
    config.setUseCompoundFile(false).setRAMBufferSizeMB(192);
    try (Directory directory = FSDirectory.open(index)) {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        JsonLines.read(corpus, (number, text) -> writer.addDocument(document(text)));
        writer.forceMerge(1);
      }
      long bytes = 0;
      for (String file : directory.listAll()) {
        bytes += file.contains(format) ? directory.fileLength(file) : 0;
      }
      return Measurement.of(new long[] {bytes}, new long[0]);
    }
  }

  static List<TextField> document(String text) {
    return List.of(new TextField(JsonLines.FIELD, text, Field.Store.NO));
  }
}
