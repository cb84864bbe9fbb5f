package org.gapwise.opensearch;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.gapwise.Gapwise;
import org.junit.Test;

public class CheckedFullCodecTest {
  private final Directory directory = new ByteBuffersDirectory();

  @Test
  public void wrapperThatReadsWithAStockCodecWritesNothing() throws IOException {
    String stock = Codec.getDefault().getName();
    Codec wrapper = wrappedAs(stock);
    // A shard that has failed tries again.
    for (int attempt = 0; attempt < 2; attempt++) {
      String message = assertThrows(IllegalStateException.class, () -> write(wrapper)).getMessage();
      assertTrue(message, message.contains("wraps it in the codec [" + stock + "]"));
      assertEquals(List.of(), List.of(directory.listAll()));
    }
  }

  @Test
  public void wrapperThatReadsOurStoredFieldsIsAccepted() throws IOException {
    write(wrappedAs(new AliasCodec().getName()));
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals("text", reader.storedFields().document(0).get("body"));
    }
  }

  private static Codec wrappedAs(String name) {
    return new FilterCodec(name, new CheckedFullCodec(Gapwise.full())) {};
  }

  private void write(Codec codec) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
      writer.addDocument(List.of(new StoredField("body", "text")));
    }
  }
}
