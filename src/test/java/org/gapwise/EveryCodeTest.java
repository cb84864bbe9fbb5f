package org.gapwise;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.terms.FieldStats;

/** Each code in each stream is really written, and is read by a reader that was told nothing. */
public class EveryCodeTest extends LuceneTestCase {
  private static final String FIELD = "body";
  private static final Set<Code> FIXED = EnumSet.complementOf(EnumSet.of(Code.AUTO));
  private static final Set<Code> NOT_BITMAP =
      EnumSet.complementOf(EnumSet.of(Code.AUTO, Code.BITMAP));

  private final List<String> texts = new ArrayList<>();
  private String expected;

  /** Long lists and short ones, with values small enough that unary never falls back to gamma. */
  @Override
  public void setUp() throws Exception {
    super.setUp();
    for (int doc = 0; doc < 400; doc++) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < 40; i++) {
        text.append(" common").append(random().nextInt(1 << random().nextInt(7)));
        if (doc < 100 && i % 4 == 0) {
          text.append(" rare").append(random().nextInt(200));
        }
      }
      texts.add(text.toString());
    }
    try (Directory directory = index(TestUtil.getDefaultPostingsFormat());
        DirectoryReader reader = DirectoryReader.open(directory)) {
      expected = spell(getOnlyLeafReader(reader).terms(FIELD));
    }
  }

  public void testDocuments() throws IOException {
    assertWritten(FIXED, GapwisePostingsFormat.Builder::docs, FieldStats::docCodes);
  }

  public void testFrequencies() throws IOException {
    assertWritten(NOT_BITMAP, GapwisePostingsFormat.Builder::freqs, FieldStats::freqCodes);
  }

  public void testPositions() throws IOException {
    assertWritten(NOT_BITMAP, GapwisePostingsFormat.Builder::positions, FieldStats::positionCodes);
  }

  public void testTheScopeOfAParameterChangesTheSize() throws IOException {
    for (List<Code> scopes :
        List.of(
            List.of(Code.GOLOMB, Code.GOLOMB_PER_TERM, Code.GOLOMB_GLOBAL),
            List.of(Code.RICE, Code.RICE_PER_TERM, Code.RICE_GLOBAL))) {
      Set<List<Long>> sizes = new HashSet<>();
      for (Code code : scopes) {
        FieldStats stats = roundTrip(GapwisePostingsFormat.builder().docs(code).positions(code));
        sizes.add(List.of(stats.docBytes(), stats.shortListBytes(), stats.positionBytes()));
      }
      assertEquals(scopes + " " + sizes, 3, sizes.size());
    }
  }

  public void testLargerBlocksMakeASmallerDictionary() throws IOException {
    FieldStats small = roundTrip(GapwisePostingsFormat.builder().termsPerBlock(2));
    FieldStats large = roundTrip(GapwisePostingsFormat.builder().termsPerBlock(256));
    assertTrue(large.dictionaryBytes() < small.dictionaryBytes());
  }

  private void assertWritten(
      Set<Code> codes,
      BiFunction<GapwisePostingsFormat.Builder, Code, GapwisePostingsFormat.Builder> stream,
      Function<FieldStats, Map<String, Long>> runs)
      throws IOException {
    for (Code code : codes) {
      FieldStats stats = roundTrip(stream.apply(GapwisePostingsFormat.builder(), code));
      String name = code.name().replaceAll("_PER_TERM|_GLOBAL", "").replace('_', '-');
      assertEquals(code.name(), Set.of(name.toLowerCase(Locale.ROOT)), runs.apply(stats).keySet());
    }
  }

  /** The reader finds the format by the name in the segment, so it never sees the builder. */
  private FieldStats roundTrip(GapwisePostingsFormat.Builder builder) throws IOException {
    try (Directory directory = index(builder.build());
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Terms terms = getOnlyLeafReader(reader).terms(FIELD);
      assertEquals(expected, spell(terms));
      return (FieldStats) terms.getStats();
    }
  }

  private static String spell(Terms terms) throws IOException {
    StringBuilder all = new StringBuilder();
    for (TermsEnum each = terms.iterator(); each.next() != null; ) {
      all.append('\n').append(each.term().utf8ToString());
      PostingsEnum list = each.postings(null, PostingsEnum.POSITIONS);
      while (list.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        all.append(' ').append(list.docID());
        for (int i = 0; i < list.freq(); i++) {
          all.append(':').append(list.nextPosition());
        }
      }
    }
    return all.toString();
  }

  private Directory index(PostingsFormat format) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(TestUtil.alwaysPostingsFormat(format));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField(FIELD, text, Field.Store.NO)));
      }
    }
    return directory;
  }
}
