package org.gapwise.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Writes, merges, reads and searches a small index, in memory and on the calling thread. */
public final class RoundTrip {
  /** Enough for lists of several blocks, and for scorers to start skipping by impacts. */
  private static final int DOCS = 1500;

  private static final String ID = "id";
  private static final String BODY = "body";

  private RoundTrip() {}

  /**
   * Checks that a codec gives the postings, hits, scores and documents that the stock one gives.
   *
   * @throws IOException if it does not
   */
  public static void check(Codec stock, Codec codec) throws IOException {
    List<String> expected = answers(stock);
    List<String> actual = answers(codec);
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        throw new IOException(
            "a test index gave \"%s\" in place of \"%s\""
                .formatted(actual.get(i), expected.get(i)));
      }
    }
  }

  private static List<String> answers(Codec codec) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      write(directory, codec);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        LeafReader segment = reader.leaves().get(0).reader();
        segment.checkIntegrity();
        List<String> answers = new ArrayList<>();
        answers.add("ids " + digest(Terms.getTerms(segment, ID)));
        answers.add("postings " + digest(Terms.getTerms(segment, BODY)));
        answers.add("documents " + digest(segment.storedFields(), segment.maxDoc()));
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        for (Query query : queries()) {
          answers.add(search(searcher, query));
        }
        return answers;
      }
    }
  }

  private static void write(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config = new IndexWriterConfig().setCodec(codec);
    config.setMergePolicy(new LogDocMergePolicy()).setMergeScheduler(new SerialMergeScheduler());
    config.setMaxBufferedDocs(DOCS / 2);
    FieldType withOffsets = new FieldType(TextField.TYPE_STORED);
    withOffsets.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < DOCS; doc++) {
        String body = "all ".repeat(1 + doc % 4) + "a" + doc % 3 + " b" + doc % 7 + " c" + doc % 97;
        writer.addDocument(
            List.of(
                new StringField(ID, Integer.toString(doc), Field.Store.NO),
                new Field(BODY, body, withOffsets),
                new StoredField("number", doc),
                new StoredField("bytes", new byte[] {(byte) doc})));
      }
      writer.deleteDocuments(new Term(ID, "7"));
      writer.forceMerge(1);
    }
  }

  private static long digest(Terms terms) throws IOException {
    long digest = 0;
    TermsEnum each = terms.iterator();
    while (each.next() != null) {
      digest = 31 * digest + Objects.hash(each.term().utf8ToString(), each.totalTermFreq());
      PostingsEnum list = each.postings(null, PostingsEnum.OFFSETS);
      while (list.nextDoc() != PostingsEnum.NO_MORE_DOCS) {
        digest = 31 * digest + list.docID();
        for (int left = terms.hasPositions() ? list.freq() : 0; left > 0; left--) {
          int position = list.nextPosition();
          digest = 31 * digest + Objects.hash(position, list.startOffset(), list.endOffset());
        }
      }
    }
    return digest;
  }

  private static long digest(StoredFields stored, int docs) throws IOException {
    long digest = 0;
    for (int doc = 0; doc < docs; doc++) {
      for (IndexableField field : stored.document(doc)) {
        digest = 31 * digest + field.toString().hashCode();
      }
    }
    return digest;
  }

  private static List<Query> queries() {
    return List.of(
        word("all"),
        both(Occur.MUST, word("a1"), word("b2")),
        both(Occur.SHOULD, word("all"), word("c5")),
        both(Occur.SHOULD, word("a2"), word("b3")),
        new PhraseQuery(BODY, "all", "a1"),
        new WildcardQuery(new Term(BODY, "c?1")));
  }

  private static Query word(String word) {
    return new TermQuery(new Term(BODY, word));
  }

  private static Query both(Occur occur, Query first, Query second) {
    return new BooleanQuery.Builder().add(first, occur).add(second, occur).build();
  }

  private static String search(IndexSearcher searcher, Query query) throws IOException {
    StringBuilder answer = new StringBuilder(query + " " + searcher.count(query));
    for (ScoreDoc hit : searcher.search(query, 3).scoreDocs) {
      answer.append(' ').append(hit.doc).append('=').append(hit.score);
    }
    return answer.toString();
  }
}
