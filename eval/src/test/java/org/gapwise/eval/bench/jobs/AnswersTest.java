package org.gapwise.eval.bench.jobs;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.util.BytesRef;
import org.junit.Test;

public class AnswersTest {
  @Test
  public void anyChangeToADocumentChangesItsChecksum() {
    List<Long> checksums =
        List.of(
            of(),
            of(new StoredField("a", "oil")),
            of(new StoredField("b", "oil")),
            of(new StoredField("a", "oik")),
            of(new StoredField("a", new BytesRef("oil"))),
            of(new StoredField("a", new BytesRef("oik"))),
            of(new StoredField("a", 1)),
            of(new StoredField("a", 2)),
            of(new StoredField("a", 1L)),
            of(new StoredField("a", 1f)),
            of(new StoredField("a", 1d)),
            of(new StoredField("a", 1), new StoredField("a", 2)),
            of(new StoredField("a", 2), new StoredField("a", 1)));
    assertEquals(checksums.size(), Set.copyOf(checksums).size());
  }

  private static long of(StoredField... fields) {
    Document document = new Document();
    List.of(fields).forEach(document::add);
    return Answers.ofDocument(document);
  }
}
