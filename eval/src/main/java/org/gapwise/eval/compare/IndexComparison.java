package org.gapwise.eval.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.util.IOUtils;
import org.gapwise.eval.check.PostingsDuel;
import org.gapwise.eval.compare.Comparison.ExistingIndex;
import org.gapwise.eval.compare.Comparison.FieldSizes;
import org.gapwise.eval.compare.Comparison.FormatSize;
import org.gapwise.eval.compare.Comparison.WholeIndex;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.index.Segment;
import org.gapwise.eval.index.SourceIndex;
import org.gapwise.eval.size.FieldTrial;
import org.gapwise.eval.size.PostingsBytes;

/**
 * Re-encodes the postings of an existing index in each format, one field of a segment at a time.
 */
public final class IndexComparison {
  private final List<Format> formats = new ArrayList<>(List.of(Format.lucene()));
  private final Map<String, PostingsBytes> byFormat = new LinkedHashMap<>();
  private final Map<String, Map<String, PostingsBytes>> byField = new TreeMap<>();
  private final Set<String> keptFields = new TreeSet<>();

  private IndexComparison(List<Format> challengers) {
    formats.addAll(challengers);
    formats.forEach(format -> byFormat.put(format.name(), PostingsBytes.NONE));
  }

  /** Compares the formats with Lucene's default, which must not be among them. */
  public static Comparison run(SourceIndex index, List<Format> formats) throws IOException {
    // Files are opened by name only here, at the start: a live index may soon delete them.
    long bytes = index.bytes();
    long postingsBytes = PostingsBytes.of(index.reader()).total();
    List<Segment> segments = new ArrayList<>();
    IndexComparison comparison = new IndexComparison(formats);
    long steps = PostingsDuel.steps(index.reader()) * comparison.formats.size();
    try (Scratch scratch = Scratch.create();
        Progress progress = Progress.start("Re-encoding", steps)) {
      for (SegmentReader reader : Segment.readers(index.reader())) {
        segments.add(new Segment(reader));
      }
      for (Segment segment : segments) {
        comparison.add(segment, scratch.root(), progress);
      }
    } finally {
      IOUtils.closeWhileHandlingException(segments);
    }
    return new Comparison(
        index.path().toString(),
        index.liveDocuments(),
        true,
        FormatSize.of(comparison.byFormat),
        comparison.summary(segments.size(), bytes, postingsBytes));
  }

  private void add(Segment segment, Path scratch, Progress progress) throws IOException {
    Set<String> plain = segment.plainFields();
    segment.fields().stream().filter(field -> !plain.contains(field)).forEach(keptFields::add);
    if (plain.isEmpty()) {
      return;
    }
    segment.checkPostings();
    for (Format format : formats) {
      try (FieldTrial trial = new FieldTrial(segment, format, scratch, progress)) {
        byFormat.merge(format.name(), trial.overhead(), PostingsBytes::plus);
        for (String field : plain) {
          PostingsBytes bytes = trial.measure(field);
          byFormat.merge(format.name(), bytes, PostingsBytes::plus);
          byField
              .computeIfAbsent(field, absent -> new LinkedHashMap<>())
              .merge(format.name(), bytes, PostingsBytes::plus);
        }
      }
    }
  }

  private ExistingIndex summary(int segments, long bytes, long postingsBytes) {
    List<WholeIndex> converted = new ArrayList<>();
    byFormat.forEach(
        (format, postings) -> {
          long after = bytes - postingsBytes + postings.total();
          converted.add(new WholeIndex(format, after, (double) after / bytes, bytes - after));
        });
    List<FieldSizes> fields =
        byField.entrySet().stream()
            .map(entry -> new FieldSizes(entry.getKey(), FormatSize.of(entry.getValue())))
            .sorted(Comparator.comparingLong(field -> -field.formats().get(0).total().bytes()))
            .toList();
    return new ExistingIndex(
        segments, bytes, postingsBytes, converted, fields, List.copyOf(keptFields));
  }
}
