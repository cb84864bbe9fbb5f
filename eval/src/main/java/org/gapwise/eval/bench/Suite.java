package org.gapwise.eval.bench;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gapwise.eval.console.UserError;

/** What can be measured. */
public enum Suite {
  QUERIES("Term, AND, OR and phrase queries"),
  /** Adds GapwiseCompact to {@link #QUERIES}, and has no table of its own. */
  COMPACT("GapwiseCompact"),
  SCALAR("Queries with the vector module absent on both sides"),
  WILDCARDS("Prefix, wildcard and fuzzy queries"),
  KEYS("Key look-ups among UUIDs"),
  INDEXING("Indexing, with flushes and merges"),
  SEGMENTS("Queries on many segments with deletions"),
  NIO("Queries through NIOFSDirectory"),
  THREADS("Queries on two threads at once"),
  PAGES("Distinct 4 KiB pages of postings and dictionary that a query touches"),
  HEAP("Heap held by an open reader"),
  SCALING("Ten times the documents");

  private final String title;

  Suite(String title) {
    this.title = title;
  }

  /** The named suites; {@code all} means all that the input allows. */
  public static Set<Suite> parse(List<String> names, boolean ofIndex) {
    Set<Suite> suites = EnumSet.noneOf(Suite.class);
    for (String name : names) {
      boolean all = name.strip().equalsIgnoreCase("all");
      List<Suite> named =
          Arrays.stream(values())
              .filter(suite -> all || suite.label().equalsIgnoreCase(name.strip()))
              .toList();
      if (named.isEmpty()) {
        List<String> labels = Arrays.stream(values()).map(Suite::label).toList();
        throw new UserError(
            "unknown suite '" + name + "'; choose " + String.join(", ", labels) + " or all");
      }
      for (Suite suite : named) {
        if (!ofIndex || !suite.needsDocuments()) {
          suites.add(suite);
        } else if (!all) {
          throw new UserError("the suite '" + suite.label() + "' needs documents, not an index");
        }
      }
    }
    return suites;
  }

  /** Its name on the command line and in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  private boolean needsDocuments() {
    return this == INDEXING || this == SEGMENTS || this == SCALING;
  }
}
