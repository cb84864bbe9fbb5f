package org.gapwise.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.gapwise.release.Generations;

/** Writes documents that only store, and compares what is read. */
final class Stored {
  private static final long[] LONGS = {
    0, -1, 1000, -3_600_000, 86_400_000L * 20_000, Long.MIN_VALUE, Long.MAX_VALUE
  };
  private static final double[] DOUBLES = {
    0.0,
    -0.0,
    7,
    -1_048_575,
    1_048_576,
    0.5,
    0.1,
    Double.NaN,
    Double.NEGATIVE_INFINITY,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    Float.MIN_VALUE
  };

  private Stored() {}

  static Codec stock() {
    return Generations.stockCodec();
  }

  /** Keeps documents in order, merges only when told to, and leaves each file by itself. */
  static IndexWriterConfig config(Codec codec) {
    LogDocMergePolicy inOrder = new LogDocMergePolicy();
    inOrder.setMergeFactor(1000);
    inOrder.setNoCFSRatio(0);
    return new IndexWriterConfig()
        .setCodec(codec)
        .setRAMBufferSizeMB(256)
        .setUseCompoundFile(false)
        .setMergePolicy(inOrder)
        .setMergeScheduler(new SerialMergeScheduler());
  }

  /** Adds one segment. */
  static void write(Directory directory, Codec codec, int count, IntFunction<Document> documents)
      throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, config(codec))) {
      for (int i = 0; i < count; i++) {
        writer.addDocument(documents.apply(i));
      }
    }
  }

  static void merge(Directory directory, Codec codec) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, config(codec))) {
      writer.forceMerge(1);
    }
  }

  static Document of(IndexableField... fields) {
    Document document = new Document();
    for (IndexableField field : fields) {
      document.add(field);
    }
    return document;
  }

  /** Up to a dozen values of any type and size, in any order. The reference indexes hold these. */
  static Document anything(int id, Random random) {
    Document document = new Document();
    for (int left = random.nextInt(1 << random.nextInt(4)) + random.nextInt(2); left > 0; left--) {
      document.add(value("f" + random.nextInt(random.nextBoolean() ? 4 : 200), id, random));
    }
    return document;
  }

  private static StoredField value(String name, int id, Random random) {
    int length = random.nextInt(random.nextInt(60) == 0 ? 12_000 : 1 << random.nextInt(10));
    double odd = DOUBLES[random.nextInt(DOUBLES.length)];
    return switch (random.nextInt(16)) {
      case 0 -> new StoredField(name, random.nextInt() >> random.nextInt(32));
      case 1 -> new StoredField(name, random.nextLong() >> random.nextInt(64));
      case 2 -> new StoredField(name, LONGS[random.nextInt(LONGS.length)]);
      case 3 -> new StoredField(name, random.nextBoolean() ? (float) odd : random.nextFloat());
      case 4 -> new StoredField(name, random.nextBoolean() ? odd : random.nextDouble());
      case 5 -> new StoredField(name, Texts.noise(random, length));
      case 6 -> new StoredField(name, new BytesRef(Texts.noise(random, length + 9), 5, length));
      case 7 -> new StoredField(name, Texts.prose(random, length).getBytes(UTF_8));
      case 8 -> new StoredField(name, Texts.ideographs(random, length, 0));
      case 9 -> new StoredField(name, "x".repeat(length % 3) + "\uD83D\uDE00".repeat(length / 2));
      case 10 -> new StoredField(name, "\0half a pair \uD83D, the other \uDE00, \u00ff\uffff");
      case 11, 12 -> new StoredField(name, Texts.logLine(random, id));
      default -> new StoredField(name, Texts.prose(random, length));
    };
  }

  /** Returns each field's name and value, in a form whose equality minds type and sign. */
  static List<Object> values(Document document) {
    List<Object> values = new ArrayList<>();
    for (IndexableField field : document) {
      values.add(field.name());
      values.add(
          field.numericValue() != null
              ? field.numericValue()
              : field.binaryValue() != null ? field.binaryValue() : field.stringValue());
    }
    return values;
  }

  /** Reads every document in order, then many at random, deleted ones too. */
  static void assertSame(IndexReader expected, IndexReader actual, Random random)
      throws IOException {
    assertEquals(expected.maxDoc(), actual.maxDoc());
    StoredFields want = expected.storedFields();
    StoredFields got = actual.storedFields();
    for (int i = 0; i < expected.maxDoc() + 200; i++) {
      int doc = i < expected.maxDoc() ? i : random.nextInt(expected.maxDoc());
      assertEquals("document " + doc, values(want.document(doc)), values(got.document(doc)));
    }
  }

  static void assertSame(Directory expected, Directory actual, Random random) throws IOException {
    try (DirectoryReader want = DirectoryReader.open(expected);
        DirectoryReader got = DirectoryReader.open(actual)) {
      assertSame(want, got, random);
    }
  }

  static StoredFieldsReader fields(IndexReader reader) {
    assertEquals(1, reader.leaves().size());
    return ((CodecReader) reader.leaves().get(0).reader()).getFieldsReader();
  }

  static StoredSegment segment(IndexReader reader) {
    return ((StoredReader) fields(reader)).segment();
  }
}
