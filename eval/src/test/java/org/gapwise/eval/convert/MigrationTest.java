package org.gapwise.eval.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.gapwise.Gapwise;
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
        MergePolicy policy = new RewritePolicy(new TieredMergePolicy(), directory);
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

  @Test
  public void thePageShowsThisPolicy() throws IOException {
    String test =
        Files.readString(Path.of("src/test/java/org/gapwise/eval/convert/MigrationTest.java"));
    String policy =
        test.substring(test.lastIndexOf("final class RewritePolicy"), test.lastIndexOf('}'));
    String page = Files.readString(Path.of("../docs/migration.md"));
    assertTrue(page.replaceAll("\\s", "").contains(policy.replaceAll("\\s", "")));
  }

  static final class RewritePolicy extends FilterMergePolicy {
    private final Set<String> old;

    RewritePolicy(MergePolicy usual, Directory directory) throws IOException {
      super(usual);
      old =
          SegmentInfos.readLatestCommit(directory).asList().stream()
              .map(segment -> segment.info.name)
              .collect(Collectors.toSet());
    }

    @Override
    public MergeSpecification findForcedMerges(
        SegmentInfos segments,
        int count,
        Map<SegmentCommitInfo, Boolean> all,
        MergeContext context) {
      MergeSpecification merges = new MergeSpecification();
      for (SegmentCommitInfo segment : segments) {
        if (old.contains(segment.info.name) && !context.getMergingSegments().contains(segment)) {
          merges.add(new OneMerge(List.of(segment)));
        }
      }
      return merges;
    }
  }
}
