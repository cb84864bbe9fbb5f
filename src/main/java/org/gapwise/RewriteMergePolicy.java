package org.gapwise;

import java.util.List;
import java.util.Map;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code forceMerge} rewrite every segment, one for one, with the writer's codec. That moves
 * an index to Gapwise, away from it, or to the newest version of its files:
 *
 * <pre>{@code
 * config.setMergePolicy(new RewriteMergePolicy(config.getMergePolicy()));
 * IndexWriter writer = new IndexWriter(directory, config);
 * writer.forceMerge(1);
 * writer.commit();
 * }</pre>
 *
 * <p>Under other policies {@code forceMerge(1)} leaves an index of one segment alone, and turns any
 * other into one huge segment. Under this one, each call rewrites the segments that exist when it
 * is made, whatever number it is given. Documents keep their order, deleted ones are dropped, and
 * soft-deleted ones are kept. All other merges are left to the wrapped policy.
 */
public final class RewriteMergePolicy extends FilterMergePolicy {
  /**
   * Wraps the application's policy.
   *
   * @param usual the policy for all but forced merges
   */
  public RewriteMergePolicy(MergePolicy usual) {
    super(usual);
  }

  @Override
  public MergeSpecification findForcedMerges(
      SegmentInfos segments,
      int maxSegmentCount,
      Map<SegmentCommitInfo, Boolean> segmentsToMerge,
      MergeContext context) {
    MergeSpecification merges = new MergeSpecification();
    for (SegmentCommitInfo segment : segments) {
      // The writer asks again after each merge, and maps the results of those merges to false.
      if (segmentsToMerge.getOrDefault(segment, false)
          && !context.getMergingSegments().contains(segment)) {
        merges.add(new OneForOne(segment));
      }
    }
    return merges;
  }

  private static final class OneForOne extends OneMerge {
    OneForOne(SegmentCommitInfo segment) {
      super(List.of(segment));
    }

    /** A retention policy inside ours never sees this merge, so it could not save its documents. */
    @Override
    public CodecReader wrapForMerge(CodecReader reader) {
      if (reader instanceof SegmentReader segment && segment.hasDeletions()) {
        CodecReader kept = new WithSoftDeleted(segment);
        return kept.numDocs() > segment.numDocs() ? kept : segment;
      }
      return reader;
    }
  }

  private static final class WithSoftDeleted extends FilterCodecReader {
    private final @Nullable Bits live;
    private final int numDocs;

    WithSoftDeleted(SegmentReader segment) {
      super(segment);
      live = segment.getHardLiveDocs();
      int count = 0;
      for (int doc = 0; doc < segment.maxDoc(); doc++) {
        count += live == null || live.get(doc) ? 1 : 0;
      }
      numDocs = count;
    }

    @Override
    public @Nullable Bits getLiveDocs() {
      return live;
    }

    @Override
    public int numDocs() {
      return numDocs;
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
      return in.getCoreCacheHelper();
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
