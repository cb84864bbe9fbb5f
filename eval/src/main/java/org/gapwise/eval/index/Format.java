package org.gapwise.eval.index;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.Gapwise;
import org.gapwise.eval.console.UserError;

/**
 * A postings format as the user names it: an SPI name, or a mix of codes such as {@code
 * docs=golomb,freqs=gamma}.
 *
 * @param name what reports call it; {@link #parse} gives the same format back for it
 */
public record Format(String name, PostingsFormat postings) {
  /** Help text for an option that takes a format. */
  public static final String HELP =
      "Gapwise, GapwiseCompact, GapwiseRice, GapwiseGamma, GapwiseSimple9, Lucene104, or a mix of"
          + " codes such as docs=golomb,freqs=gamma,positions=rice,block=32.";

  /** The other term dictionaries that Lucene ships. */
  public static final List<String> RIVALS = List.of("UniformSplit", "BlockTreeOrds");

  private static final String LUCENE = "Lucene104";
  private static final List<String> OURS =
      List.of("Gapwise", "GapwiseCompact", "GapwiseRice", "GapwiseGamma", "GapwiseSimple9");

  /** Lucene's default, which every ratio is taken against. */
  public static Format lucene() {
    return parse(LUCENE);
  }

  /** Every format that Gapwise registers, the recommended one first. */
  public static List<Format> gapwise() {
    return parseAll(OURS);
  }

  /** The format of that name, in any letter case, or that mix of codes. */
  public static Format parse(String text) {
    if (text.contains("=")) {
      return CodeMix.parse(text);
    }
    // Not every registered format will do: those of older releases only read.
    for (String name : Stream.of(OURS, List.of(LUCENE), RIVALS).flatMap(List::stream).toList()) {
      if (name.equalsIgnoreCase(text.strip())) {
        return new Format(name, PostingsFormat.forName(name));
      }
    }
    throw new UserError("unknown format '" + text + "'; choose " + HELP);
  }

  /** The formats in the values of a repeated option, each one mix or a list of names. */
  public static List<Format> parseAll(List<String> values) {
    List<Format> formats = new ArrayList<>();
    for (String value : values) {
      for (String text : value.contains("=") ? new String[] {value} : value.split(",", -1)) {
        Format format = parse(text);
        if (formats.stream().noneMatch(earlier -> earlier.name.equals(format.name))) {
          formats.add(format);
        }
      }
    }
    return formats;
  }

  /** Lucene's default codec, writing postings in this format. */
  public Codec codec() {
    return Gapwise.codec(postings);
  }
}
