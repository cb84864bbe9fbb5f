package org.gapwise.eval.search;

import java.util.List;
import java.util.Map;

/**
 * What {@code search} found. This is also the shape of its JSON.
 *
 * @param total how many documents match, exactly
 * @param hits the best of them, best first
 */
public record Hits(int total, List<Hit> hits) {
  /** A document by its Lucene id, with the first value of each stored field that is not binary. */
  public record Hit(int doc, float score, Map<String, String> fields) {}
}
