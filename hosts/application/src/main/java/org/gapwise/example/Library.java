package org.gapwise.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;

/** Indexes ten thousand shelf labels and counts those with a phrase. */
public final class Library {
  private Library() {}

  /** Takes the folder for the index. */
  public static void main(String[] args) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig();
    config.setCodec(Gapwise.codec()).setUseCompoundFile(false);
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        for (int book = 0; book < 10_000; book++) {
          String label = "book " + book + " on shelf " + book % 8;
          writer.addDocument(List.of(new TextField("label", label, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        int books = new IndexSearcher(reader).count(new PhraseQuery("label", "shelf", "3"));
        System.out.println("Gapwise " + Gapwise.version() + ": " + books + " books on shelf 3");
      }
    }
  }
}
