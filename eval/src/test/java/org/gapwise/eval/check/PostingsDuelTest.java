package org.gapwise.eval.check;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;
import org.junit.Test;

public class PostingsDuelTest {
  private final PostingsDuel duel = new PostingsDuel("Rival", Progress.hidden());

  @Test
  public void noticesEachKindOfDifference() throws IOException {
    duel.check(segment("a b|x", "c"), segment("a b|x", "c"));
    differ("its statistics", segment("a"), segment("a a"));
    differ("the term b", segment("a b"), segment("a c"));
    differ("whether it has terms", segment(""), segment("a"));
    differ("the postings of a [61] at document 0", segment("a", "b"), segment("b", "a"));
    differ("the postings of a", segment("a a", "a"), segment("a", "a a"));
    differ("the postings of a", segment("b  a"), segment("b a"));
    differ("the postings of a", segment("b c a"), segment("b   a c"));
    differ("the postings of a", segment("a|x"), segment("a|y"));
  }

  private void differ(String words, LeafReader expected, LeafReader actual) {
    String message = assertThrows(UserError.class, () -> duel.check(expected, actual)).getMessage();
    assertTrue(message, message.contains("Rival: field f, " + words));
  }

  private static LeafReader segment(String... texts) throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(FullIndex.analyzer()))) {
      for (String text : texts) {
        writer.addDocument(List.of(new Field("f", text, type)));
      }
      return DirectoryReader.open(writer).leaves().get(0).reader();
    }
  }
}
