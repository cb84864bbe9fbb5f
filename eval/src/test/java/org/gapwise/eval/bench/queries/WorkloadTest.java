package org.gapwise.eval.bench.queries;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.gapwise.eval.bench.timer.Operation;
import org.gapwise.eval.building.Analysis;
import org.junit.Test;

public class WorkloadTest {
  private static final SearchField FIELD = new SearchField("body", Analysis.STANDARD);

  @Test
  public void queriesAreClassedByTheirShape() throws ParseException {
    Map<String, QueryClass> expected =
        Map.ofEntries(
            Map.entry("oil", QueryClass.TERM),
            Map.entry("+oil", QueryClass.TERM),
            Map.entry("+oil +price", QueryClass.AND),
            Map.entry("oil price rise", QueryClass.OR),
            Map.entry("\"oil price\"", QueryClass.PHRASE),
            Map.entry("+oil price", QueryClass.MIXED),
            Map.entry("+oil +(price rise)", QueryClass.MIXED),
            Map.entry("oil \"price rise\"", QueryClass.MIXED),
            Map.entry("+oil -price", QueryClass.NEGATED),
            Map.entry("oil*", QueryClass.PREFIX),
            Map.entry("o?l*", QueryClass.WILDCARD),
            Map.entry("*oil", QueryClass.LEADING_WILDCARD),
            Map.entry("oil~1", QueryClass.FUZZY));
    for (Map.Entry<String, QueryClass> one : expected.entrySet()) {
      QueryShape shape = new QueryShape(FIELD.parse(one.getKey(), false));
      assertEquals(one.getKey(), one.getValue(), shape.queryClass());
    }
  }

  @Test
  public void textOfSingleCharactersStillGetsManyPatternsThatMatch() throws IOException {
    Random random = new Random(1);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (int doc = 0; doc < 300; doc++) {
        // Each Han character is a term. The one run of Katakana is too rare to be drawn often.
        String text = letters(random, '\u4e00', 300) + " " + letters(random, '\u30a2', 6);
        writer.addDocument(List.of(new TextField("body", text, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        List<Task> tasks = Workload.of(reader, FIELD, null, 1).expanding(reader, 1);
        assertEquals(
            Map.of(
                QueryClass.PREFIX, 100L,
                QueryClass.WILDCARD, 100L,
                QueryClass.LEADING_WILDCARD, 20L,
                QueryClass.FUZZY, 100L),
            tasks.stream().collect(groupingBy(task -> task.search().queryClass(), counting())));
        for (Operation operation : Task.prepare(tasks, FIELD, reader)) {
          assertTrue(operation.run() != 0);
        }
      }
    }
  }

  private static String letters(Random random, char first, int count) {
    return new String(random.ints(count, first, first + 60).toArray(), 0, count);
  }
}
