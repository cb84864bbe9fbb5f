package org.gapwise.postings;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.gapwise.Code;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;

/** A reader of documents alone leaves large frequencies unread, where the gaps' code allows. */
public class UnreadFrequenciesTest extends LuceneTestCase {
  private static final int SIZE = 2000;
  private static final List<IntUnaryOperator> DOCS = List.of(oneIn(1), oneIn(2), oneIn(40));

  public void testFewBytesAreRead() throws IOException {
    for (IntUnaryOperator docs : DOCS) {
      // The frequencies take three bytes each.
      long bytes = walk(new GapwisePostingsFormat(), docs);
      assertTrue(bytes + " bytes", bytes < 3 * SIZE / 2);
    }
  }

  public void testEveryCodeGivesTheRightDocuments() throws IOException {
    for (Code code : Code.values()) {
      for (IntUnaryOperator docs : DOCS) {
        walk(GapwisePostingsFormat.builder().docs(code).build(), docs);
      }
    }
  }

  /** Checks a list's documents, and returns the bytes that were copied for that. */
  private static long walk(PostingsFormat format, IntUnaryOperator docs) throws IOException {
    AtomicLong bytes = new AtomicLong();
    Directory directory =
        new FilterDirectory(new ByteBuffersDirectory()) {
          @Override
          public IndexInput openInput(String name, IOContext context) throws IOException {
            IndexInput file = in.openInput(name, context);
            return name.endsWith(".gwd") ? new Counted(file, bytes) : file;
          }
        };
    Postings list = new Postings(SIZE, docs, i -> 1 + scatter(i));
    TermsEnum term =
        new Segment(directory, 100_000, IndexOptions.DOCS_AND_FREQS)
            .write(format, SyntheticTerms.of(List.of(list)))
            .terms(Segment.FIELD)
            .iterator();
    assertNotNull(term.next());
    bytes.set(0);
    PostingsEnum postings = term.postings(null, PostingsEnum.NONE);
    for (int i = 0; i < SIZE; i++) {
      assertEquals(docs.applyAsInt(i), postings.nextDoc());
    }
    assertEquals(NO_MORE_DOCS, postings.nextDoc());
    assertTrue(bytes.get() > 0);
    return bytes.get();
  }

  private static IntUnaryOperator oneIn(int many) {
    int[] docs =
        IntStream.iterate(0, doc -> doc + 1)
            .filter(doc -> scatter(doc) % many == 0)
            .limit(SIZE)
            .toArray();
    return i -> docs[i];
  }

  private static int scatter(int value) {
    return new SplittableRandom(value).nextInt(1 << 24);
  }

  private static final class Counted extends FilterIndexInput {
    private final AtomicLong bytes;

    Counted(IndexInput in, AtomicLong bytes) {
      super(in.toString(), in);
      this.bytes = bytes;
    }

    @Override
    public void readBytes(byte[] target, int offset, int length) throws IOException {
      bytes.addAndGet(length);
      in.readBytes(target, offset, length);
    }

    @Override
    public IndexInput clone() {
      return new Counted(in.clone(), bytes);
    }
  }
}
