package org.gapwise.eval.compare;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.Target;
import org.gapwise.eval.size.PostingsBytes;

/**
 * A segment with the sizes that it has now. They are taken at the start, since a live index may
 * soon delete its files, which then can be read but no longer be found by name.
 *
 * @param postings those that a conversion rewrites
 * @param rewritesStored the formats that would write its stored fields anew
 */
record Subject(
    Segment segment, long bytes, PostingsBytes postings, long stored, Set<Format> rewritesStored) {
  static Subject of(Segment segment, Contenders contenders) throws IOException {
    Set<Format> rewritesStored = new LinkedHashSet<>();
    for (Format format : contenders.all()) {
      // Stored fields in files that we do not know cannot be converted, and count as they are.
      if (!segment.storedFiles().isEmpty()
          && Target.of(segment, format.storage()).rewritesStored()) {
        rewritesStored.add(format);
      }
    }
    return new Subject(
        segment,
        segment.reader().getSegmentInfo().sizeInBytes(),
        PostingsBytes.of(segment, segment.plainFields()),
        segment.bytes(segment.storedFiles()),
        rewritesStored);
  }

  /** Whether the postings are in Lucene's default already, so that their files are its measure. */
  boolean inDefault() {
    return segment.plainFields().stream()
        .allMatch(field -> segment.format(field).equals(Format.lucene().name()));
  }

  /** Of the formats that rewrite the stored fields, those that do it alike. */
  Collection<List<Format>> byStorage() {
    return rewritesStored.stream().collect(Collectors.groupingBy(Format::storage)).values();
  }
}
