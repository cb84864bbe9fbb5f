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

/** Indexes a corpus's bodies in source order, as one segment with no compound file. */
public final class Lucene9Indexer {
  private Lucene9Indexer() {}

  /** Takes the corpus, the name of a postings format and the folder for the index. */
  public static void main(String[] args) throws IOException {
    MergePolicy inOrder = new LogByteSizeMergePolicy();
    inOrder.setNoCFSRatio(0);
    IndexWriterConfig config = new IndexWriterConfig();
    config.setCodec(Gapwise.codec(PostingsFormat.forName(args[1]))).setMergePolicy(inOrder);
    config.setUseCompoundFile(false).setRAMBufferSizeMB(192);
    try (Directory directory = FSDirectory.open(Path.of(args[2]));
        IndexWriter writer = new IndexWriter(directory, config)) {
      JsonLines.read(
          Path.of(args[0]),
          "body",
          (number, text) ->
              writer.addDocument(List.of(new TextField("body", text, Field.Store.NO))));
      writer.forceMerge(1);
    }
  }
}
