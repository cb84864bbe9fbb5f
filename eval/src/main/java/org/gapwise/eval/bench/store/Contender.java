package org.gapwise.eval.bench.store;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.gapwise.eval.bench.zstd.ZstdCodec;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.format.Storage;
import org.jspecify.annotations.Nullable;

/**
 * What one side of a benchmark writes its index in.
 *
 * @param name what reports call it; {@link #named} gives the same contender back for it
 * @param format null for zstd, into which no index can be converted
 */
public record Contender(String name, @Nullable Format format) {
  /** The name of the rival that only the benchmark has. */
  public static final String ZSTD = "zstd";

  /** Lucene's default, which every ratio is taken against. */
  public static Contender lucene() {
    return of(Format.lucene());
  }

  public static Contender of(Format format) {
    return new Contender(format.name(), format);
  }

  /** The format of that name, that mix of codes, or zstd. */
  public static Contender named(String text) {
    return text.strip().equalsIgnoreCase(ZSTD) ? new Contender(ZSTD, null) : of(Format.parse(text));
  }

  /** The contenders in the values of a repeated option, each one mix or a list of names. */
  public static List<Contender> parseAll(List<String> values) {
    return values.stream()
        .flatMap(value -> value.contains("=") ? Stream.of(value) : Stream.of(value.split(",", -1)))
        .map(Contender::named)
        .toList();
  }

  public Codec codec() {
    return format == null ? new ZstdCodec() : format.codec();
  }

  /** Whether this is Lucene's default. */
  public boolean isDefault() {
    return name.equals(Format.lucene().name());
  }

  /** Whether its stored fields differ from the default's. */
  public boolean hasOwnStoredFields() {
    return format == null || format.storage() != Storage.LUCENE;
  }

  /** Whether any of its files is written by the plugin. */
  public boolean isGapwise() {
    return format != null && !format.postings().getClass().getName().startsWith("org.apache.");
  }
}
