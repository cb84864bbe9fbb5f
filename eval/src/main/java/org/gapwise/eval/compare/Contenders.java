package org.gapwise.eval.compare;

import java.util.List;
import java.util.stream.Stream;
import org.gapwise.eval.format.Format;

/**
 * The formats of a comparison. Both lists start with Lucene's default.
 *
 * @param listed those whose postings are reported
 * @param all those for which the whole index is, which include the listed
 */
public record Contenders(List<Format> listed, List<Format> all) {
  /** Lucene's default and the given formats. */
  public static Contenders of(List<Format> challengers) {
    List<Format> formats =
        Stream.concat(Stream.of(Format.lucene()), challengers.stream()).distinct().toList();
    return new Contenders(formats, formats);
  }

  /** These, and a format whose postings are those of another and so no news. */
  public Contenders plusWhole(Format format) {
    return new Contenders(
        listed, Stream.concat(all.stream(), Stream.of(format)).distinct().toList());
  }

  /** One format for each way to write postings, Lucene's default first. */
  List<Format> distinctPostings() {
    return all.stream().map(this::samePostings).distinct().toList();
  }

  /** The first format that writes the postings of this one. */
  Format samePostings(Format format) {
    return all.stream()
        .filter(other -> other.postings().equals(format.postings()))
        .findFirst()
        .orElse(format);
  }
}
