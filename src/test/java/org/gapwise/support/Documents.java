package org.gapwise.support;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.Gapwise;

/**
 * Generated text with every index option. The reference indexes were written from it, so what a
 * seed generates must never change.
 */
public final class Documents {
  /** The fields of text. There is also a key, {@code id}. */
  public static final List<String> FIELDS = List.of("docs", "freqs", "positions", "everything");

  /** The two formats that every edge case runs on. */
  public static final List<String> MAIN_FORMATS = List.of("Gapwise", "GapwiseCompact");

  /** The name of Lucene's default format. */
  public static final String LUCENE = "Lucene104";

  private static final List<IndexOptions> OPTIONS =
      List.of(
          IndexOptions.DOCS,
          IndexOptions.DOCS_AND_FREQS,
          IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
          IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

  private static final String[] SYLLABLES = {"a", "ta", "ing", "é", "ro", "語", "n"};

  private Documents() {}

  /** Draws a word, a few of them very often and most of them rarely. */
  public static String word(Random random) {
    int rank = (int) StrictMath.pow(3000, random.nextDouble());
    StringBuilder word = new StringBuilder();
    for (; rank > 0; rank = (rank - 1) / SYLLABLES.length) {
      word.append(SYLLABLES[(rank - 1) % SYLLABLES.length]);
    }
    return word.toString();
  }

  /** Generates a document with the key {@code id}. */
  public static Document document(int id, Random random) {
    Document document = new Document();
    document.add(new StringField("id", "key-" + id, Field.Store.NO));
    for (int i = 0; i < FIELDS.size(); i++) {
      document.add(field(FIELDS.get(i), OPTIONS.get(i), text(i == 3, random)));
    }
    return document;
  }

  /** Makes a field of tokens. */
  public static Field field(String name, IndexOptions options, TokenStream tokens) {
    FieldType type = new FieldType();
    type.setIndexOptions(options);
    return new Field(name, tokens, type);
  }

  /** Generates some words, now and then two at one position. */
  public static TokenStream text(boolean payloads, Random random) {
    Token[] tokens = new Token[random.nextInt(100) == 0 ? 300 : random.nextInt(12)];
    for (int i = 0, offset = 0; i < tokens.length; i++) {
      String word = word(random);
      tokens[i] = new Token(word, offset, offset + word.length());
      tokens[i].setPositionIncrement(i > 0 && random.nextInt(30) == 0 ? 0 : 1);
      if (payloads && random.nextInt(4) == 0) {
        tokens[i].setPayload(new BytesRef(word));
      }
      offset += word.length() + random.nextInt(3);
    }
    return new CannedTokenStream(tokens);
  }

  /**
   * The stock codec, whatever the test framework has made the default, with a format swapped in.
   */
  public static Codec codec(String format) {
    return Gapwise.wrap(TestUtil.getDefaultCodec(), PostingsFormat.forName(format));
  }

  /** A configuration that cuts and merges segments alike in every format. */
  public static IndexWriterConfig config(Codec codec) {
    LogDocMergePolicy merges = new LogDocMergePolicy();
    merges.setNoCFSRatio(0);
    return new IndexWriterConfig()
        .setCodec(codec)
        .setUseCompoundFile(false)
        .setMaxBufferedDocs(100_000)
        .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH)
        .setMergePolicy(merges)
        .setMergeScheduler(new SerialMergeScheduler());
  }

  /** Adds generated documents to an index. */
  public static void write(Directory directory, IndexWriterConfig config, int count, long seed)
      throws IOException {
    Random random = new Random(seed);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < count; id++) {
        writer.addDocument(document(id, random));
      }
    }
  }
}
