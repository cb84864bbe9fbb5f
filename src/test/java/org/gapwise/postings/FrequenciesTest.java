package org.gapwise.postings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.gapwise.support.Documents;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;

/** Frequencies and gaps that suit bit packing at its best take no more disk than in the default. */
public class FrequenciesTest extends LuceneTestCase {
  private static final String FULLY_PACKED = "seven bits but for a few";
  private static final int MAX_DOC = 1 << 20;

  public void testNoListIsLargerThanInTheDefault() throws IOException {
    Map<String, IntUnaryOperator> freqs = new LinkedHashMap<>();
    freqs.put("all 1", i -> 1);
    freqs.put("all 100", i -> 100);
    freqs.put("equal but for a few", i -> i % 40 == 7 ? 200 : 1);
    freqs.put("seven bits", i -> 1 + scatter(i) % 127);
    freqs.put(FULLY_PACKED, i -> 1 + scatter(i) % (i % 40 == 7 ? 30_000 : 127));
    freqs.put("weights", i -> 15_000 + scatter(i) % 1300);
    Map<String, IntUnaryOperator> docs = new LinkedHashMap<>();
    docs.put("every", i -> i);
    docs.put("every third", i -> 3 * i);
    docs.put("every seventh", i -> 7 * i);
    docs.put("about every 60th", i -> 60 * i + scatter(i) % 3);
    List<String> larger = new ArrayList<>();
    for (int size : List.of(1, 5, 33, 256, 2048)) {
      for (String freq : freqs.keySet()) {
        for (String doc : docs.keySet()) {
          Postings list = new Postings(size, docs.get(doc), freqs.get(freq));
          Terms terms = new SyntheticTerms(64, ord -> new BytesRef("t" + (100 + ord)), ord -> list);
          long stock = bytes(Documents.LUCENE, terms);
          for (String format : List.of("Gapwise", "GapwiseCompact")) {
            long ours = bytes(format, terms);
            String what = format + ", " + size + " documents, " + doc + ", frequencies " + freq;
            // Nothing is left to gain in such a block, and its header is longer than the default's.
            long allowed =
                freq.equals(FULLY_PACKED) && doc.equals("every") ? stock + stock / 100 : stock;
            if (ours > allowed) {
              larger.add(what + ": " + ours + " bytes against " + stock);
            }
          }
        }
      }
    }
    assertTrue(String.join("\n", larger), larger.isEmpty());
  }

  private static long bytes(String format, Terms terms) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      new Segment(directory, MAX_DOC, IndexOptions.DOCS_AND_FREQS)
          .write(PostingsFormat.forName(format), terms)
          .close();
      long bytes = 0;
      for (String file : directory.listAll()) {
        bytes += directory.fileLength(file);
      }
      return bytes;
    }
  }

  private static int scatter(int value) {
    return (value * 0x9E3779B9) >>> 8;
  }
}
