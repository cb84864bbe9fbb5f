package org.gapwise.hosts.framework;

import java.io.IOException;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Chooses no codec: -Dtests.postingsformat or -Dtests.codec alone must put it on Gapwise. */
public class AnyLuceneTest extends LuceneTestCase {
  public void testRunsOnGapwise() throws IOException {
    try (Directory directory = newDirectory()) {
      int matches = 0;
      try (RandomIndexWriter writer = new RandomIndexWriter(random(), directory)) {
        for (int left = atLeast(500); left > 0; left--) {
          boolean match = random().nextInt(3) == 0;
          Document document = new Document();
          document.add(newTextField("body", match ? "mind the gap" : "the mind", Field.Store.YES));
          writer.addDocument(document);
          matches += match ? 1 : 0;
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        for (LeafReaderContext leaf : reader.leaves()) {
          FieldInfo body = leaf.reader().getFieldInfos().fieldInfo("body");
          assertEquals("Gapwise", body.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY));
          assertEquals(
              "GapwiseFull".equals(System.getProperty("tests.codec")),
              ((CodecReader) leaf.reader())
                  .getFieldsReader()
                  .getClass()
                  .getName()
                  .startsWith("org.gapwise."));
          assertTrue(leaf.reader().storedFields().document(0).get("body").contains("mind"));
        }
        IndexSearcher searcher = newSearcher(reader);
        Query phrase = new PhraseQuery("body", "mind", "the");
        assertEquals(matches, searcher.count(phrase));
        QueryUtils.check(random(), phrase, searcher);
      }
    }
  }
}
