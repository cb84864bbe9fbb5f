package org.gapwise.eval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter;
import org.apache.lucene.analysis.payloads.IdentityEncoder;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.suggest.document.Completion104PostingsFormat;
import org.apache.lucene.search.suggest.document.SuggestField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;

/** An index from stock Lucene that uses every feature which a conversion must keep. */
public final class FullIndex {
  public static final String SOFT_DELETES = "soft";
  public static final int SEGMENTS = 3;
  private static final int BLOCKS_PER_SEGMENT = 200;

  private FullIndex() {}

  public static Path write(Path path) throws IOException {
    return write(path, stockCodec());
  }

  public static Path write(Path path, Codec codec) throws IOException {
    Random random = new Random(7);
    try (Directory directory = FSDirectory.open(path);
        IndexWriter writer = new IndexWriter(directory, config(codec))) {
      int id = 0;
      for (int segment = 0; segment < SEGMENTS; segment++) {
        writer.getConfig().setUseCompoundFile(segment != 1);
        for (int block = 0; block < BLOCKS_PER_SEGMENT; block++) {
          writer.addDocuments(List.of(document(id++, random), document(id++, random)));
        }
        writer.commit();
      }
      for (int round = 0; round < 3; round++) {
        for (int i = round * 2; i < id; i += 46) {
          writer.deleteDocuments(id(i));
          writer.updateDocValues(id(i + 10), new NumericDocValuesField(SOFT_DELETES, 1));
          writer.updateNumericDocValue(id(i + 21), "price", -i);
        }
        writer.setLiveCommitData(Map.of("checkpoint", "42", "owner", "café").entrySet());
        writer.commit();
      }
    }
    return path;
  }

  public static IndexWriterConfig config(Codec codec) {
    return new IndexWriterConfig(analyzer())
        .setCodec(codec)
        .setMergePolicy(NoMergePolicy.INSTANCE)
        .setSoftDeletesField(SOFT_DELETES)
        .setParentField("parent")
        .setMaxDocValuesOverlays(4)
        .setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG, true)));
  }

  public static Codec stockCodec() {
    PostingsFormat completion = new Completion104PostingsFormat();
    return new Lucene104Codec(Lucene104Codec.Mode.BEST_COMPRESSION) {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return field.equals("suggest") ? completion : super.getPostingsFormatForField(field);
      }
    };
  }

  public static Analyzer analyzer() {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer words = new WhitespaceTokenizer();
        return new TokenStreamComponents(
            words, new DelimitedPayloadTokenFilter(words, '|', new IdentityEncoder()));
      }
    };
  }

  /** Each file under a directory with its time and a hash of its content. */
  public static Map<String, String> snapshot(Path directory) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path file : paths.toList()) {
        int hash = Files.isDirectory(file) ? 0 : Arrays.hashCode(Files.readAllBytes(file));
        files.put(
            directory.relativize(file).toString(), Files.getLastModifiedTime(file) + " " + hash);
      }
    }
    return files;
  }

  public static Document document(int id, Random random) {
    FieldType rich = new FieldType(TextField.TYPE_STORED);
    rich.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    rich.setStoreTermVectors(true);
    rich.setStoreTermVectorPositions(true);
    Document doc = new Document();
    doc.add(new StringField("id", "id" + id, Field.Store.YES));
    doc.add(new TextField("body", words(random, 60, ""), Field.Store.YES));
    doc.add(new Field("rich", words(random, 6, "|p" + id % 5), rich));
    doc.add(new KeywordField("tag", "t" + random.nextInt(5), Field.Store.NO));
    doc.add(new NumericDocValuesField("rank", random.nextInt(1000)));
    doc.add(new NumericDocValuesField("price", id));
    doc.add(new BinaryDocValuesField("blob", new BytesRef("b" + id)));
    doc.add(new IntPoint("year", 1900 + random.nextInt(100)));
    doc.add(
        new KnnFloatVectorField("vector", new float[] {random.nextFloat(), random.nextFloat()}));
    doc.add(new SuggestField("suggest", "name" + id, id + 1));
    return doc;
  }

  private static Term id(int id) {
    return new Term("id", "id" + id);
  }

  private static String words(Random random, int most, String payload) {
    List<String> words = new ArrayList<>();
    for (int i = random.nextInt(most); i >= 0; i--) {
      words.add("w" + (int) Math.pow(500, random.nextDouble()) + payload);
    }
    return String.join(" ", words);
  }
}
