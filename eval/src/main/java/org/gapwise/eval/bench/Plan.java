package org.gapwise.eval.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gapwise.eval.bench.queries.QueryFile;
import org.gapwise.eval.format.Format;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have measured.
 *
 * @param formats those to set against Lucene's default, which may be among them as a control
 * @param field the field to search, or null for the largest
 * @param queries null to have them drawn
 * @param jvms how many JVMs each format gets in each timed suite
 * @param seconds how long each of them measures
 */
public record Plan(
    Set<Suite> suites,
    List<Format> formats,
    @Nullable String field,
    @Nullable QueryFile queries,
    long seed,
    int keys,
    int jvms,
    double seconds) {
  /** The suites that have a table. */
  List<Suite> tables() {
    return suites.stream()
        .map(suite -> suite == Suite.COMPACT ? Suite.QUERIES : suite)
        .distinct()
        .toList();
  }

  /** The formats of a suite, Lucene's default first. */
  List<Format> sides(Suite suite) {
    List<Format> sides = new ArrayList<>(List.of(Format.lucene()));
    sides.addAll(formats);
    if (suite == Suite.QUERIES && suites.contains(Suite.COMPACT)) {
      Format compact = Format.parse("GapwiseCompact");
      if (sides.stream().noneMatch(side -> side.name().equals(compact.name()))) {
        sides.add(compact);
      }
    }
    return sides;
  }

  long nanos() {
    return (long) (seconds * 1e9);
  }
}
