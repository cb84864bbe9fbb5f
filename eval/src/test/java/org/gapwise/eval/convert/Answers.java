package org.gapwise.eval.convert;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SoftDeletesDirectoryReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.search.suggest.document.PrefixCompletionQuery;
import org.apache.lucene.search.suggest.document.SuggestIndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.index.Segment;

/** Everything that an application could learn from a {@link FullIndex}, as lines of text. */
final class Answers {
  static final String ATTRIBUTES = "attributes ";

  private Answers() {}

  static List<String> of(Path path) throws IOException {
    List<String> answers = new ArrayList<>();
    try (Directory directory = FSDirectory.open(path);
        DirectoryReader all = DirectoryReader.open(directory)) {
      answers.add(all.getIndexCommit().getUserData().toString());
      for (SegmentReader segment : Segment.readers(all)) {
        answers.add(segment.getMetaData() + " " + segment.getFieldInfos().getParentField());
        answers.add(ATTRIBUTES + segment.getSegmentInfo().info.getAttributes());
      }
      search(new SoftDeletesDirectoryReaderWrapper(all, FullIndex.SOFT_DELETES), answers);
      readDocuments(all, answers);
      readPayloads(all, answers);
    }
    return answers;
  }

  private static void search(DirectoryReader live, List<String> answers) throws IOException {
    SuggestIndexSearcher searcher = new SuggestIndexSearcher(live);
    for (Query query :
        List.of(
            MatchAllDocsQuery.INSTANCE,
            new TermQuery(new Term("body", "w1")),
            new TermQuery(new Term("id", "id77")),
            new PhraseQuery("body", "w1", "w2"),
            new WildcardQuery(new Term("rich", "w*7")),
            KeywordField.newExactQuery("tag", "t3"),
            IntPoint.newRangeQuery("year", 1910, 1920),
            new KnnFloatVectorQuery("vector", new float[] {0.3f, 0.6f}, 20))) {
      ScoreDoc[] hits = searcher.search(query, 2000).scoreDocs;
      assertTrue(query.toString(), hits.length > 0);
      answers.add(Arrays.toString(hits));
    }
    PrefixCompletionQuery prefix =
        new PrefixCompletionQuery(FullIndex.analyzer(), new Term("suggest", "name1"));
    ScoreDoc[] suggestions = searcher.suggest(prefix, 10, false).scoreDocs;
    assertTrue(suggestions.length > 0);
    answers.add(Arrays.toString(suggestions));
  }

  private static void readDocuments(DirectoryReader reader, List<String> answers)
      throws IOException {
    NumericDocValues prices = MultiDocValues.getNumericValues(reader, "price");
    NumericDocValues norms = MultiDocValues.getNormValues(reader, "body");
    BinaryDocValues blobs = MultiDocValues.getBinaryValues(reader, "blob");
    var stored = reader.storedFields();
    var vectors = reader.termVectors();
    for (int doc = 0; doc < reader.maxDoc(); doc++) {
      assertTrue(prices.advanceExact(doc) && norms.advanceExact(doc) && blobs.advanceExact(doc));
      answers.add(prices.longValue() + " " + norms.longValue() + " " + blobs.binaryValue());
      answers.add(stored.document(doc).toString());
      TermsEnum terms = vectors.get(doc, "rich").iterator();
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        answers.add(term + " " + terms.totalTermFreq());
      }
    }
  }

  private static void readPayloads(DirectoryReader reader, List<String> answers)
      throws IOException {
    PostingsEnum list =
        MultiTerms.getTermPostingsEnum(reader, "rich", new BytesRef("w1"), PostingsEnum.ALL);
    while (list.nextDoc() != NO_MORE_DOCS) {
      answers.add(
          list.nextPosition() + " " + list.startOffset() + " " + list.getPayload().utf8ToString());
    }
  }
}
