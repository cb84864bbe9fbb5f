package org.gapwise.postings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.gapwise.support.ChildJvm;
import org.gapwise.support.Documents;

/** Neither a writer nor a reader holds more than one payload. */
public class PayloadsTest extends LuceneTestCase {
  public void testPayloadsFarLargerThanTheHeapAreMerged() throws Exception {
    for (String format : List.of("Gapwise", "GapwiseCompact")) {
      Process child = ChildJvm.start("32m", Merge.class, format, createTempDir().toString());
      String output = new String(child.getInputStream().readAllBytes(), UTF_8);
      assertEquals(output, 0, child.waitFor());
      assertTrue(output, output.contains(Merge.DOCS + " payloads"));
    }
  }

  /** Merges short lists with a long one among them, each with twice the heap in payloads. */
  public static final class Merge {
    static final int DOCS = 140;
    private static final int BYTES = 1 << 20;

    private Merge() {}

    public static void main(String[] args) throws IOException {
      IndexWriterConfig config =
          new IndexWriterConfig()
              .setCodec(Documents.codec(args[0]))
              .setUseCompoundFile(false)
              .setRAMBufferSizeMB(6)
              .setMergeScheduler(new SerialMergeScheduler());
      config.getMergePolicy().setNoCFSRatio(0);
      try (Directory directory = FSDirectory.open(Path.of(args[1]));
          IndexWriter writer = new IndexWriter(directory, config)) {
        for (int doc = 0; doc < DOCS; doc++) {
          Token token = new Token(doc % 2 == 0 ? "50th" : Integer.toString(doc), 0, 1);
          token.setPayload(payload(token.toString()));
          writer.addDocument(List.of(new TextField("field", new CannedTokenStream(token))));
        }
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          TermsEnum terms = reader.leaves().get(0).reader().terms("field").iterator();
          System.out.println(countRightPayloads(terms) + " payloads");
        }
      }
    }

    private static int countRightPayloads(TermsEnum terms) throws IOException {
      int count = 0;
      while (terms.next() != null) {
        BytesRef expected = payload(terms.term().utf8ToString());
        PostingsEnum list = terms.postings(null, PostingsEnum.PAYLOADS);
        while (list.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
          list.nextPosition();
          count += expected.equals(list.getPayload()) ? 1 : 0;
        }
      }
      return count;
    }

    private static BytesRef payload(String term) {
      return new BytesRef(Arrays.copyOf(term.getBytes(UTF_8), BYTES - term.length()));
    }
  }
}
