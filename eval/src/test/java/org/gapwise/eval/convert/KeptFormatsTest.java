package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;
import org.gapwise.eval.Run;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A conversion and {@code Gapwise.wrap} leave the same fields alone. */
public class KeptFormatsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void convertAgreesWithWrap() throws IOException {
    Map<String, PostingsFormat> formats = new TreeMap<>();
    for (String name :
        List.of(
            "Lucene104",
            "BlockTreeOrds",
            "Direct",
            "FST50",
            "UniformSplit",
            "SharedTermsUniformSplit")) {
      formats.put(name, PostingsFormat.forName(name));
    }
    formats.put("bloom", new BloomFilteringPostingsFormat(PostingsFormat.forName("Lucene104")));
    Path copy = folder.newFolder().toPath();
    String out = Run.ok("convert", write(codec(formats), formats.keySet()), copy);

    Map<String, String> converted = formatsIn(copy);
    assertEquals(formatsIn(write(Gapwise.wrap(codec(formats)), formats.keySet())), converted);
    assertEquals("Gapwise", converted.get("Lucene104"));
    assertEquals("BloomFilter", converted.get("bloom"));
    assertTrue(out, out.contains("bloom (BloomFilter)"));
  }

  @Test
  public void aRivalIsUndoneOnlyWhereAConversionChoseIt() throws IOException {
    Map<String, PostingsFormat> formats =
        Map.of(
            "own",
            PostingsFormat.forName("BlockTreeOrds"),
            "stock",
            PostingsFormat.forName("Lucene104"));
    Path there = folder.newFolder().toPath();
    Path back = folder.newFolder().toPath();
    Run.ok("convert", write(codec(formats), formats.keySet()), there, "--format=BlockTreeOrds");
    Run.ok("convert", there, back, "--format=Lucene104");
    assertEquals(Map.of("own", "BlockTreeOrds", "stock", "BlockTreeOrds"), formatsIn(there));
    assertEquals(Map.of("own", "BlockTreeOrds", "stock", "Lucene104"), formatsIn(back));
  }

  @Test
  public void theWayBackNamesAFieldThatStillNeedsTheJar() throws IOException {
    Map<String, PostingsFormat> formats =
        Map.of("id", new BloomFilteringPostingsFormat(PostingsFormat.forName("Gapwise")));
    Path source = write(codec(formats), formats.keySet());
    String out = Run.ok("convert", source, folder.newFolder(), "--format=Lucene104");
    assertTrue(out, out.matches("(?s).*still needs the Gapwise jar.*: id\\s*"));
  }

  private static Codec codec(Map<String, PostingsFormat> formats) {
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return formats.get(field);
      }
    };
  }

  private Path write(Codec codec, Set<String> fields) throws IOException {
    Path path = folder.newFolder().toPath();
    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig().setCodec(codec))) {
      for (String value : List.of("a", "b", "c")) {
        writer.addDocument(
            fields.stream().map(field -> new StringField(field, value, Field.Store.NO)).toList());
      }
    }
    return path;
  }

  private static Map<String, String> formatsIn(Path path) throws IOException {
    Map<String, String> formats = new TreeMap<>();
    try (SourceIndex index = SourceIndex.open(path);
        Segment segment = new Segment(Segment.readers(index.reader()).get(0))) {
      segment.fields().forEach(field -> formats.put(field, segment.format(field)));
    }
    return formats;
  }
}
