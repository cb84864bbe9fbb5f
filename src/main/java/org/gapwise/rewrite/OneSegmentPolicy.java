package org.gapwise.rewrite;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.util.IOSupplier;
import org.gapwise.RewriteMergePolicy;
import org.jspecify.annotations.Nullable;

/** Rewrites the chosen segment on {@code forceMerge}, and never merges or drops another. */
final class OneSegmentPolicy extends FilterMergePolicy {
  private String chosen = "";

  OneSegmentPolicy() {
    // Lucene's default policy still says which segments become compound files.
    super(new RewriteMergePolicy(new TieredMergePolicy()));
  }

  void choose(String segment) {
    chosen = segment;
  }

  @Override
  public @Nullable MergeSpecification findForcedMerges(
      SegmentInfos segments,
      int maxSegmentCount,
      Map<SegmentCommitInfo, Boolean> segmentsToMerge,
      MergeContext context)
      throws IOException {
    Map<SegmentCommitInfo, Boolean> one = new HashMap<>(segmentsToMerge);
    one.keySet().removeIf(segment -> !segment.info.name.equals(chosen));
    return in.findForcedMerges(segments, maxSegmentCount, one, context);
  }

  @Override
  public @Nullable MergeSpecification findMerges(
      MergeTrigger trigger, SegmentInfos segments, MergeContext context) {
    return null;
  }

  @Override
  public @Nullable MergeSpecification findFullFlushMerges(
      MergeTrigger trigger, SegmentInfos segments, MergeContext context) {
    return null;
  }

  /** Only the application knows for how long it needs its soft-deleted documents. */
  @Override
  public boolean keepFullyDeletedSegment(IOSupplier<CodecReader> reader) throws IOException {
    return reader.get() instanceof SegmentReader segment
        && segment.getSegmentInfo().getDelCount() < segment.maxDoc();
  }
}
