package org.gapwise.eval.inspect;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Terms;
import org.gapwise.eval.inspect.Inspection.FieldReport;
import org.gapwise.eval.size.PostingsBytes;
import org.gapwise.terms.FieldStats;

/** Adds up one field in one format over the segments. */
final class FieldTally {
  private final FieldInfo field;
  private final String format;
  private final Map<String, Long> components = new LinkedHashMap<>();
  private final Map<String, Map<String, Long>> codes = new LinkedHashMap<>();
  private int segments;
  private long terms;
  private long postings;
  private long positions;
  private long postingBytes;
  private boolean apportioned;

  FieldTally(FieldInfo field, String format) {
    this.field = field;
    this.format = format;
  }

  /** Adds a segment in a Gapwise format, which keeps count itself. */
  void add(Terms segment, FieldStats stats) throws IOException {
    count(segment);
    add("dictionary", stats.dictionaryBytes());
    add("shortLists", stats.shortListBytes());
    add("documents", stats.docBytes());
    add("frequencies", stats.freqBytes());
    add("skip", stats.skipBytes());
    add("positions", stats.positionBytes());
    add("offsets", stats.offsetBytes());
    add("payloads", stats.payloadBytes());
    postingBytes +=
        stats.shortListBytes() + stats.docBytes() + stats.freqBytes() + stats.skipBytes();
    addCodes("documents", stats.docCodes());
    addCodes("frequencies", stats.freqCodes());
    addCodes("positions", stats.positionCodes());
  }

  /** Adds a segment in another format, of which only the sizes of files are known. */
  void add(Terms segment, PostingsBytes bytes, boolean shared) throws IOException {
    count(segment);
    add("dictionary", bytes.dictionary());
    add("documents", bytes.documents());
    add("positions", bytes.positions());
    postingBytes += bytes.documents();
    apportioned |= shared;
  }

  FieldReport report() {
    return new FieldReport(
        field.name,
        format,
        field.getIndexOptions().name().toLowerCase(Locale.ROOT),
        segments,
        terms,
        postings,
        positions,
        components.values().stream().mapToLong(Long::longValue).sum(),
        apportioned,
        components,
        8.0 * postingBytes / postings,
        positions == 0 ? null : 8.0 * components.getOrDefault("positions", 0L) / positions,
        codes);
  }

  private void count(Terms segment) throws IOException {
    segments++;
    terms += segment.size();
    postings += segment.getSumDocFreq();
    positions += segment.hasPositions() ? segment.getSumTotalTermFreq() : 0;
  }

  private void add(String component, long bytes) {
    components.merge(component, bytes, Long::sum);
  }

  private void addCodes(String stream, Map<String, Long> blocks) {
    Map<String, Long> sum = codes.computeIfAbsent(stream, absent -> new TreeMap<>());
    blocks.forEach((code, count) -> sum.merge(code, count, Long::sum));
  }
}
