package org.gapwise.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.support.Documents;
import org.gapwise.support.Segment;
import org.gapwise.support.SyntheticTerms;
import org.gapwise.support.SyntheticTerms.Postings;
import org.gapwise.support.TermsDuel;

/** Decodes the worked examples, taking their bytes from the pages themselves. */
public class FormatExampleTest extends LuceneTestCase {
  private static final Pattern FILE =
      Pattern.compile("```text\n(\\.gw.) (\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern BYTES =
      Pattern.compile("^((?:[0-9A-F]{2} )*[0-9A-F]{2})\\b", Pattern.MULTILINE);

  static Terms dictionaryExample() {
    List<String> terms = List.of("cat", "cow", "cowboy", "crow", "dog");
    int[][] docs = {{3, 9}, {9}, {4}, {1}, {7}};
    return new SyntheticTerms(
        terms.size(),
        ord -> new BytesRef(terms.get((int) ord)),
        ord -> new Postings(docs[(int) ord].length, i -> docs[(int) ord][i], i -> 1));
  }

  static Terms listsExample() {
    List<String> terms = List.of("cat", "cow", "the");
    List<Postings> lists =
        List.of(
            new Postings(2, i -> 3 + 6 * i, i -> 2 - i, (doc, i) -> doc == 0 ? 1 + 3 * i : 0, 0),
            new Postings(1, i -> 9, i -> 1, (doc, i) -> 2, 0),
            new Postings(33, i -> 2 * i, i -> 1, (doc, i) -> 5, 0));
    return new SyntheticTerms(
        3, ord -> new BytesRef(terms.get((int) ord)), ord -> lists.get((int) ord));
  }

  public void testTheDictionary() throws IOException {
    String page = Files.readString(Path.of("docs/dictionary.md"));
    assertDecodes(page, 2, IndexOptions.DOCS, dictionaryExample());
  }

  public void testTheLists() throws IOException {
    String page = Files.readString(Path.of("docs/format.md"));
    assertDecodes(page, 2, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, listsExample());
  }

  public void testVersionOne() throws IOException {
    String page = Files.readString(getDataPath("version1-example.md"));
    assertDecodes(page, 1, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, listsExample());
  }

  /** Requires the files on a page to hold these terms, in a segment of 70 documents. */
  static void assertDecodes(String page, int version, IndexOptions options, Terms terms)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    for (Matcher file = FILE.matcher(page); file.find(); ) {
      try (IndexOutput out = directory.createOutput("_0" + file.group(1), IOContext.DEFAULT)) {
        CodecUtil.writeIndexHeader(out, file.group(2), version, new byte[16], "");
        for (Matcher line = BYTES.matcher(file.group(3)); line.find(); ) {
          byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(line.group(1));
          out.writeBytes(bytes, bytes.length);
        }
        CodecUtil.writeFooter(out);
      }
    }
    try (FieldsProducer actual =
            new Segment(directory, 70, options).open(new GapwisePostingsFormat());
        FieldsProducer expected =
            new Segment(new ByteBuffersDirectory(), 70, options)
                .write(PostingsFormat.forName(Documents.LUCENE), terms)) {
      TermsDuel.assertSame(expected.terms(Segment.FIELD), actual.terms(Segment.FIELD), random());
    }
  }
}
