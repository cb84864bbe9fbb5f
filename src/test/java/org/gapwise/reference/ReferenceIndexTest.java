package org.gapwise.reference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;
import org.gapwise.support.Documents;
import org.gapwise.support.IndexDuel;
import org.gapwise.terms.FieldStats;

/** The committed indexes answer as the default format does on the same documents. */
public class ReferenceIndexTest extends LuceneTestCase {
  public void testVersionOneOpensChecksAndAnswers() throws IOException {
    Set<String> codes = new TreeSet<>();
    for (ReferenceIndex index : ReferenceIndex.values()) {
      Path path = createTempDir();
      TestUtil.unzip(getDataInputStream(index.fileName()), path);
      try (Directory old = new MMapDirectory(path);
          Directory twin = index.write(Documents.codec(Documents.LUCENE));
          DirectoryReader actual = DirectoryReader.open(old);
          DirectoryReader expected = DirectoryReader.open(twin)) {
        TestUtil.checkIndex(old);
        IndexDuel.assertSameTerms(expected, actual, random());
        for (String field :
            index == ReferenceIndex.CODES ? ReferenceIndex.CODE_FIELDS : Documents.FIELDS) {
          IndexDuel.assertSameAnswers(expected, actual, field, 30, random());
        }
        LeafReader leaf = getOnlyLeafReader(actual);
        for (FieldInfo field : leaf.getFieldInfos()) {
          FieldStats stats = (FieldStats) leaf.terms(field.name).getStats();
          codes.addAll(stats.docCodes().keySet());
          codes.addAll(stats.positionCodes().keySet());
        }
      }
    }
    assertEquals(new TreeSet<>(Codes.all().stream().limit(15).map(IntCode::name).toList()), codes);
  }
}
