package org.gapwise.terms;

import java.util.Map;
import org.gapwise.postings.Tally;
import org.gapwise.postings.Tally.Part;

/**
 * What {@code Terms.getStats()} returns: a field's bytes by component, none counted twice, and how
 * many runs chose each code.
 *
 * @param dictionaryBytes terms, their statistics, their codes and the index over them
 * @param shortListBytes the documents and frequencies that are kept inside the dictionary
 * @param skipBytes skip tables and impacts
 */
public record FieldStats(
    long dictionaryBytes,
    long shortListBytes,
    long docBytes,
    long freqBytes,
    long skipBytes,
    long positionBytes,
    long offsetBytes,
    long payloadBytes,
    Map<String, Long> docCodes,
    Map<String, Long> freqCodes,
    Map<String, Long> positionCodes) {

  static FieldStats of(Tally tally) {
    return new FieldStats(
        tally.bytes(Part.DICTIONARY) - tally.bytes(Part.SHORT_LISTS),
        tally.bytes(Part.SHORT_LISTS),
        tally.bytes(Part.DOCS),
        tally.bytes(Part.FREQS),
        tally.bytes(Part.SKIP),
        tally.bytes(Part.POSITIONS),
        tally.bytes(Part.OFFSETS),
        tally.bytes(Part.PAYLOADS),
        tally.codes(Part.DOCS),
        tally.codes(Part.FREQS),
        tally.codes(Part.POSITIONS));
  }
}
