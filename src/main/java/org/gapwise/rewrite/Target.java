package org.gapwise.rewrite;

import java.lang.reflect.Constructor;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.gapwise.Gapwise;
import org.gapwise.GapwisePostingsFormat;
import org.gapwise.release.Generations;
import org.gapwise.release.PluginProperties;

/** The format that the user asked for, as a codec that changes nothing else about an index. */
final class Target {
  private static final String STOCK = "Lucene";

  private final String format;
  private final boolean bestCompression;

  Target(String format, boolean bestCompression) {
    this.format = isStock(format) ? STOCK : format;
    this.bestCompression = bestCompression;
  }

  /** Throws an {@code IllegalArgumentException} if there is no such format. */
  static void requireKnown(String format) {
    List<String> ours = PluginProperties.formats();
    if (!ours.contains(format) && !isStock(format)) {
      throw new IllegalArgumentException(
          "the format \"%s\" is not one of %s, %s"
              .formatted(format, String.join(", ", ours), STOCK));
    }
  }

  private static boolean isStock(String format) {
    return format.equals(STOCK) || format.equals(Generations.stockCodec().getName());
  }

  Codec codec(Schema schema) {
    Codec plain = new PlainCodec(base(schema), schema);
    return switch (format) {
      case STOCK -> withoutGapwise(plain);
      case PluginProperties.FULL -> Gapwise.full(plain);
      default -> Gapwise.wrap(plain, PostingsFormat.forName(format));
    };
  }

  /** A codec whose postings are not per-field has them built in, and no rewrite can swap them. */
  private static Codec withoutGapwise(Codec codec) {
    if (codec.postingsFormat() instanceof GapwisePostingsFormat) {
      throw new IllegalArgumentException(
          ("its codec %s always writes Gapwise postings; to leave, give the application's writer"
                  + " another codec and a RewriteMergePolicy")
              .formatted(codec.getName()));
    }
    return codec;
  }

  /** Returns Lucene's codec, unless the application has one under a name of its own. */
  private Codec base(Schema schema) {
    String name = schema.codec();
    if (name != null && !name.startsWith("Gapwise") && !Generations.isStock(name)) {
      return Codec.forName(Generations.newest(name, Codec.availableCodecs()));
    }
    Codec stock = Generations.stockCodec();
    return bestCompression || schema.bestCompression() ? withBestCompression(stock) : stock;
  }

  /** Each generation of the codec has an enum of its own for this. */
  private static Codec withBestCompression(Codec stock) {
    try {
      for (Constructor<?> constructor : stock.getClass().getConstructors()) {
        Class<?>[] parameters = constructor.getParameterTypes();
        if (parameters.length == 1 && parameters[0].isEnum()) {
          Object mode = parameters[0].getField("BEST_COMPRESSION").get(null);
          return (Codec) constructor.newInstance(mode);
        }
      }
      throw new NoSuchMethodException("no constructor takes a mode");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(stock.getName() + " has no BEST_COMPRESSION: " + e, e);
    }
  }
}
