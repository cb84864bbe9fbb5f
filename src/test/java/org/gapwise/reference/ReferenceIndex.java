package org.gapwise.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.util.BytesRef;
import org.gapwise.Code;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.support.Documents;

/**
 * The indexes that each format version wrote, and that every later release must read. Neither their
 * files nor the documents generated here may ever change; a new version adds files of its own.
 */
public enum ReferenceIndex {
  GAPWISE(Codec.forName("Gapwise104")),
  COMPACT(Documents.codec("GapwiseCompact")),
  /** A field for each code, and keys in blocks so small that their index has three levels. */
  CODES(everyCode()),
  /**
   * Since version 2: long keys, and frequencies, positions and payloads that are far from the
   * usual.
   */
  ODD(Documents.codec("Gapwise"));

  /** The codes of version 1, whose names are fields of {@link #CODES}. */
  private static final List<String> CODE_FIELDS =
      List.of(
          "BINARY",
          "BITMAP",
          "UNARY",
          "GAMMA",
          "DELTA",
          "GOLOMB",
          "RICE",
          "VARIABLE_BYTE",
          "NIBBLE",
          "GROUP_VARINT",
          "SIMPLE9",
          "SIMPLE16",
          "SIMPLE8B");

  @SuppressWarnings("ImmutableEnumChecker") // Codecs have no state that changes.
  private final Codec codec;

  ReferenceIndex(Codec codec) {
    this.codec = codec;
  }

  /** Returns the indexes that a version has. */
  static List<ReferenceIndex> of(int version) {
    return version == 1 ? List.of(GAPWISE, COMPACT, CODES) : List.of(values());
  }

  String fileName(int version) {
    return "version" + version + "-" + name().toLowerCase(Locale.ROOT) + ".zip";
  }

  /** Returns the fields that hold the words of {@link Documents}. */
  List<String> textFields() {
    return switch (this) {
      case GAPWISE, COMPACT -> Documents.FIELDS;
      case CODES -> CODE_FIELDS;
      case ODD -> List.of("freqs", "positions", "payloads");
    };
  }

  /** Indexes the documents with any codec. */
  Directory write(Codec with) throws IOException {
    Random random = new Random(1);
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, Documents.config(with).setUseCompoundFile(true))) {
      for (int id = 0; id < (this == CODES ? 8300 : this == ODD ? 2000 : 17_000); id++) {
        writer.addDocument(
            switch (this) {
              case GAPWISE, COMPACT -> mixed(id, random);
              case CODES -> coded(id, random);
              case ODD -> odd(id, random);
            });
      }
    }
    return directory;
  }

  private static Document coded(int id, Random random) {
    Document document = new Document();
    document.add(new StringField("id", "key-" + id, Field.Store.NO));
    for (String field : id < 350 ? CODE_FIELDS : List.<String>of()) {
      document.add(
          Documents.field(
              field, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, Documents.text(false, random)));
    }
    return document;
  }

  /** Text, keys of a pattern, and lists of several groups: consecutive, dense and clustered. */
  private static Document mixed(int id, Random random) {
    Document document = id < 800 ? Documents.document(id, random) : new Document();
    String line = "all" + (random.nextBoolean() ? " half" : "") + (id % 900 < 30 ? " burst" : "");
    document.add(new TextField("log", (id % 4 == 0 ? "x ".repeat(20) : "") + line, Field.Store.NO));
    if (id < 5000) {
      String key =
          String.format(
              Locale.ROOT,
              "%04x-mm-%04x-zz-%d-qq",
              random.nextInt(65536),
              random.nextInt(65536),
              id % 2);
      document.add(new StringField("pattern", key, Field.Store.NO));
    }
    return document;
  }

  private static Document odd(int id, Random random) {
    Document document = new Document();
    String group = (id % 20 + " is a group of long keys ").repeat(6);
    document.add(new StringField("groups", group + id, Field.Store.NO));
    String ending = " and the ending that they all have".repeat(3);
    document.add(new StringField("endings", random.nextInt(100_000) + ending, Field.Store.NO));
    document.add(new StringField("single", "term", Field.Store.NO));

    Token steady = new Token("a", 0, 1);
    steady.setTermFrequency(random.nextInt(100) == 0 ? 1 << 20 : 100);
    Token wild = new Token(Documents.word(random) + "n", 0, 1);
    wild.setTermFrequency(1 + random.nextInt(50_000));
    document.add(
        Documents.field("freqs", IndexOptions.DOCS_AND_FREQS, new CannedTokenStream(steady, wild)));

    Token[] tokens = {new Token("a", 0, 1), new Token(Documents.word(random), 2, 9)};
    tokens[0].setPayload(new BytesRef("tag" + id % 7));
    tokens[1].setPayload(new BytesRef(("" + id % 10).repeat(id % 50 == 0 ? 5000 : id % 3)));
    IndexOptions options = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
    document.add(Documents.field("payloads", options, new CannedTokenStream(tokens)));

    Token[] many = new Token[id < 300 ? 150 : 0];
    for (int i = 0; i < many.length; i++) {
      many[i] = new Token("a", 1 + random.nextInt(2), 0, 1);
    }
    document.add(Documents.field("positions", options, new CannedTokenStream(many)));
    return document;
  }

  private static Codec everyCode() {
    Map<String, PostingsFormat> formats = new HashMap<>();
    return new Lucene104Codec() {
      @Override
      public PostingsFormat getPostingsFormatForField(String field) {
        return formats.computeIfAbsent(field, ReferenceIndex::formatFor);
      }
    };
  }

  private static PostingsFormat formatFor(String field) {
    GapwisePostingsFormat.Builder builder = GapwisePostingsFormat.builder();
    if (field.equals("id")) {
      return builder.termsPerBlock(2).build();
    }
    Code code = Code.valueOf(field);
    Code other = code == Code.BITMAP ? Code.AUTO : code;
    return builder.docs(code).freqs(other).positions(other).build();
  }

  /**
   * Writes the archives of the current version, given a folder and its number. It overwrites none.
   */
  public static void main(String[] args) throws IOException {
    for (ReferenceIndex index : values()) {
      Path archive = Files.createFile(Path.of(args[0], index.fileName(Integer.parseInt(args[1]))));
      try (Directory directory = index.write(index.codec);
          ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
        for (String name : directory.listAll()) {
          try (IndexInput in = directory.openInput(name, IOContext.DEFAULT)) {
            byte[] bytes = new byte[(int) in.length()];
            in.readBytes(bytes, 0, bytes.length);
            zip.putNextEntry(new ZipEntry(name));
            zip.write(bytes);
          }
        }
      }
    }
  }
}
