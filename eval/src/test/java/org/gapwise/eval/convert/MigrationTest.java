package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;
import org.gapwise.RewriteMergePolicy;
import org.gapwise.eval.FullIndex;
import org.gapwise.eval.Run;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Follows docs/migration.md. */
public class MigrationTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void mergesInAndOutAgain() throws IOException {
    Path path = FullIndex.write(folder.newFolder().toPath());
    int hits = Run.json("search", path, "w1 AND w2", "--json").get("total").asInt();
    for (String format : List.of("Gapwise", "Lucene104")) {
      Codec own = FullIndex.stockCodec();
      Codec codec = format.equals("Gapwise") ? Gapwise.wrap(own) : own;
      try (Directory directory = FSDirectory.open(path)) {
        MergePolicy policy = new RewriteMergePolicy(new TieredMergePolicy());
        try (IndexWriter writer =
            new IndexWriter(directory, FullIndex.config(codec).setMergePolicy(policy))) {
          writer.forceMerge(1);
        }
      }
      assertEquals(
          List.of(format, format, format, "Completion104", format),
          Run.json("inspect", path, "--json").get("fields").findValuesAsText("format"));
      assertEquals(hits, Run.json("search", path, "w1 AND w2", "--json").get("total").asInt());
    }
  }
}
