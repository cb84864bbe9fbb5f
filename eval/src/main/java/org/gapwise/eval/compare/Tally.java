package org.gapwise.eval.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.size.PostingsBytes;

/** The bytes of one or more segments, as they are and in each format. */
final class Tally {
  private final Map<Format, PostingsBytes> postings = new HashMap<>();
  private final Map<String, Map<Format, PostingsBytes>> byField = new TreeMap<>();
  private final Map<Format, Long> storedSaving = new HashMap<>();

  /** Adds bytes of postings that belong to no field. */
  void add(Format format, PostingsBytes bytes) {
    postings.merge(format, bytes, PostingsBytes::plus);
  }

  void add(String field, Format format, PostingsBytes bytes) {
    add(format, bytes);
    byField
        .computeIfAbsent(field, absent -> new HashMap<>())
        .merge(format, bytes, PostingsBytes::plus);
  }

  /** Puts a known size of all fields' postings in the place of the sum so far. */
  void correct(Format format, PostingsBytes bytes) {
    postings.put(format, bytes);
  }

  void addStoredSaving(Format format, long bytes) {
    storedSaving.merge(format, bytes, Long::sum);
  }

  /** Adds another tally, with its postings and its stored fields each times a weight. */
  void add(Tally other, double ofPostings, double ofStored) {
    other.postings.forEach((format, bytes) -> add(format, bytes.times(ofPostings)));
    other.byField.forEach(
        (field, sizes) -> {
          Map<Format, PostingsBytes> sums =
              byField.computeIfAbsent(field, absent -> new HashMap<>());
          sizes.forEach(
              (format, bytes) -> sums.merge(format, bytes.times(ofPostings), PostingsBytes::plus));
        });
    other.storedSaving.forEach(
        (format, bytes) -> addStoredSaving(format, Math.round(ofStored * (double) bytes)));
  }

  PostingsBytes postings(Format format) {
    return postings.getOrDefault(format, PostingsBytes.NONE);
  }

  Map<String, Map<Format, PostingsBytes>> byField() {
    return byField;
  }

  long storedSaving(Format format) {
    return storedSaving.getOrDefault(format, 0L);
  }
}
