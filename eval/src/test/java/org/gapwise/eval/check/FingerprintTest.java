package org.gapwise.eval.check;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.gapwise.eval.building.IndexBuilder;
import org.junit.Test;

public class FingerprintTest {
  @Test
  public void theOrderOfDocumentsDoesNotMatter() throws IOException {
    assertEquals(
        fingerprint(List.of(0, 1, 2), "b c", "b c"), fingerprint(List.of(2, 0, 1), "b c", "b c"));
  }

  @Test
  public void aPostingOrAStoredValueDoes() throws IOException {
    List<Integer> order = List.of(0, 1, 2);
    long expected = fingerprint(order, "b c", "b c");
    assertNotEquals(expected, fingerprint(order, "c b", "b c"));
    assertNotEquals(expected, fingerprint(order, "b d", "b c"));
    assertNotEquals(expected, fingerprint(order, "b c", "b C"));
  }

  /** Of three documents in some order, of which number 1 has the given texts. */
  private static long fingerprint(List<Integer> order, String indexed, String stored)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int number : order) {
        writer.addDocument(
            List.of(
                new StoredField(IndexBuilder.NUMBER, number),
                new StoredField(IndexBuilder.FIELD, number == 1 ? stored : "a b"),
                new TextField(IndexBuilder.FIELD, number == 1 ? indexed : "a b", Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return Fingerprint.of(reader);
      }
    }
  }
}
