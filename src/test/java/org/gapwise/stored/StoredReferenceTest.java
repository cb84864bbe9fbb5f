package org.gapwise.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.Version;
import org.gapwise.Gapwise;

/** Bytes that must stay readable: the committed index, and the example in the docs. */
public class StoredReferenceTest extends LuceneTestCase {
  private static final Pattern FILE =
      Pattern.compile("```text\n(\\.gs.) (\\w+)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern BYTES =
      Pattern.compile("^((?:[0-9A-F]{2} )*[0-9A-F]{2})\\b", Pattern.MULTILINE);

  /** Writes a new version's reference index into a folder. A released one is never rewritten. */
  public static void main(String[] args) throws IOException {
    try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
      write(directory, Gapwise.full(), WatchedCodec.lowered());
    }
  }

  /** Four models and every kind of value; long phrases; a long, continued run; a compound file. */
  private static void write(Directory directory, Codec usual, Codec lowered) throws IOException {
    Random random = new Random(1);
    Stored.write(directory, lowered, 600, id -> Stored.anything(id, random));
    Stored.write(
        directory,
        usual,
        6000,
        id -> Stored.of(new StoredField("line", Texts.logLine(random, id))));
    byte[] noise = Texts.noise(random, 70_000);
    Stored.write(directory, usual, 1, id -> Stored.of(new StoredField("image", noise)));
    try (IndexWriter writer =
        new IndexWriter(directory, Stored.config(usual).setUseCompoundFile(true))) {
      for (int id = 0; id < 50; id++) {
        writer.addDocument(Stored.anything(id, random));
      }
    }
  }

  public void testVersionOneOpensChecksAndMerges() throws IOException {
    Path path = createTempDir();
    TestUtil.unzip(getDataInputStream("version1.zip"), path);
    try (Directory old =
            random().nextBoolean() ? new MMapDirectory(path) : new NIOFSDirectory(path);
        Directory twin = new ByteBuffersDirectory()) {
      write(twin, Stored.stock(), Stored.stock());
      TestUtil.checkIndex(old);
      Stored.assertSame(twin, old, random());
      Stored.merge(old, Gapwise.full(Stored.stock()));
      Stored.assertSame(twin, old, random());
    }
  }

  public void testTheExampleDecodes() throws IOException {
    Directory directory = new ByteBuffersDirectory();
    String page = Files.readString(Path.of("docs/stored-format.md"));
    for (Matcher file = FILE.matcher(page); file.find(); ) {
      try (IndexOutput out = directory.createOutput("_0" + file.group(1), IOContext.DEFAULT)) {
        CodecUtil.writeIndexHeader(out, file.group(2), 1, new byte[16], "");
        for (Matcher line = BYTES.matcher(file.group(3)); line.find(); ) {
          byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(line.group(1));
          out.writeBytes(bytes, bytes.length);
        }
        CodecUtil.writeFooter(out);
      }
    }
    List<Document> documents =
        List.of(
            Stored.of(new StoredField("text", "a banana, a banana"), new StoredField("count", 2)),
            Stored.of(),
            Stored.of(new StoredField("count", -1)));
    Directory twin = new ByteBuffersDirectory();
    Stored.write(twin, Stored.stock(), documents.size(), documents::get);
    SegmentInfo info =
        new SegmentInfo(
            directory,
            Version.LATEST,
            null,
            "_0",
            3,
            false,
            false,
            null,
            Map.of(),
            new byte[16],
            Map.of(),
            null);
    try (DirectoryReader expected = DirectoryReader.open(twin);
        StoredFieldsReader actual =
            new GapwiseStoredFieldsFormat()
                .fieldsReader(
                    directory,
                    info,
                    getOnlyLeafReader(expected).getFieldInfos(),
                    IOContext.DEFAULT)) {
      for (int doc = 0; doc < documents.size(); doc++) {
        assertEquals(Stored.values(documents.get(doc)), Stored.values(actual.document(doc)));
      }
    }
  }
}
