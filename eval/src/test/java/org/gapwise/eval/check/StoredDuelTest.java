package org.gapwise.eval.check;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.UserError;
import org.gapwise.eval.index.Segment;
import org.junit.Test;

public class StoredDuelTest {
  private static final List<StoredField> DOCUMENT =
      List.of(new StoredField("a", "1"), new StoredField("b", 0f));

  @Test
  public void equalValuesPass() throws IOException {
    duel(DOCUMENT);
  }

  @Test
  public void anyDifferenceFails() {
    for (List<StoredField> other :
        List.of(
            DOCUMENT.reversed(),
            DOCUMENT.subList(0, 1),
            List.of(new StoredField("a", "2"), DOCUMENT.get(1)),
            List.of(new StoredField("c", "1"), DOCUMENT.get(1)),
            List.of(new StoredField("a", new byte[] {'1'}), DOCUMENT.get(1)),
            List.of(DOCUMENT.get(0), new StoredField("b", -0f)),
            List.of(DOCUMENT.get(0), new StoredField("b", 0)))) {
      UserError error = assertThrows(other.toString(), UserError.class, () -> duel(other));
      assertEquals("stored fields differ in the copy at document 1", error.getMessage());
    }
  }

  private static void duel(List<StoredField> other) throws IOException {
    try (DirectoryReader expected = index(DOCUMENT);
        DirectoryReader actual = index(other)) {
      new StoredDuel("the copy", Progress.hidden())
          .check(Segment.readers(expected).get(0), Segment.readers(actual).get(0));
    }
  }

  private static DirectoryReader index(List<StoredField> second) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.addDocument(DOCUMENT);
      writer.addDocument(second);
    }
    return DirectoryReader.open(directory);
  }
}
