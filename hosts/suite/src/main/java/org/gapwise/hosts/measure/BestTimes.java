package org.gapwise.hosts.measure;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The best time of each query on one format. */
final class BestTimes {
  private final Map<List<String>, Sample> best = new LinkedHashMap<>();

  /** Adds a run, which must have given the same answer as earlier ones. */
  void add(Sample sample) throws IOException {
    Sample before = requireSameAnswer(sample);
    if (sample.nanos() <= before.nanos()) {
      best.put(key(sample), sample);
    }
  }

  Collection<Sample> samples() {
    return best.values();
  }

  /** Fails unless another format gave the same answers. */
  void requireSameAnswers(BestTimes other) throws IOException {
    if (!best.keySet().equals(other.best.keySet())) {
      throw new IOException("the formats ran different queries");
    }
    for (Sample sample : other.samples()) {
      requireSameAnswer(sample);
    }
  }

  /** Returns the mean of the best times in each row, in microseconds. */
  Map<String, Double> microsByRow() {
    return best.values().stream()
        .collect(
            Collectors.groupingBy(
                Sample::row, TreeMap::new, Collectors.averagingDouble(s -> s.nanos() / 1e3)));
  }

  /** Returns the earlier sample of the same query, or this one if it is the first. */
  private Sample requireSameAnswer(Sample sample) throws IOException {
    Sample before = best.getOrDefault(key(sample), sample);
    if (before.checksum() != sample.checksum()) {
      throw new IOException("the answers differ for " + sample.row() + " " + sample.query());
    }
    return before;
  }

  private static List<String> key(Sample sample) {
    return List.of(sample.row(), sample.query());
  }
}
