package org.gapwise.shapes;

import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS;
import static org.apache.lucene.index.IndexOptions.DOCS_AND_FREQS_AND_POSITIONS;
import static org.gapwise.shapes.Shape.Detail.KEYWORDS;
import static org.gapwise.shapes.Spread.always;
import static org.gapwise.shapes.Vocabulary.urls;
import static org.gapwise.shapes.Vocabulary.words;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.lucene.index.IndexOptions;
import org.gapwise.shapes.Shape.Detail;
import org.gapwise.shapes.Shape.Pick;

/** Odd inputs, by number: first those that once cost far too much, then generated ones. */
final class Shapes {
  static final List<Shape> KNOWN =
      List.of(
          new Shape(2, 32, 1, 1, words(), 32, Pick.IN_TURN, payloads(2 << 20)),
          new Shape(2, 5000, 1, 1, words(), 5000, Pick.IN_TURN, payloads(4096)),
          new Shape(1, 10_000, 1, 50, words(), 5000, Pick.SKEWED, payloads(32)),
          new Shape(1, 20, 100, 1, urls(), 20, Pick.IN_TURN, KEYWORDS),
          new Shape(10, 400, 300, 1, words(), 40, Pick.IN_TURN, KEYWORDS),
          new Shape(1, 30_000, 1, 10, words(), 20, Pick.RUN, frequencies(100)),
          keys(20_000, Vocabulary.groups(600, 200)),
          keys(5000, Vocabulary.tails(500, 1)),
          new Shape(2, 2, 3000, 1, words(), 1, Pick.IN_TURN, KEYWORDS),
          new Shape(2, 4000, 10, 1, urls(), 4000, Pick.IN_TURN, KEYWORDS));

  private static final List<IndexOptions> OPTIONS =
      List.of(
          IndexOptions.DOCS,
          DOCS_AND_FREQS,
          DOCS_AND_FREQS_AND_POSITIONS,
          IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);

  // These keep a generated shape to a fraction of a second.
  private static final int MAX_TOKENS = 100_000;
  private static final int MAX_BYTES = 3 << 20;

  private Shapes() {}

  static Shape get(int number) {
    return number < KNOWN.size()
        ? KNOWN.get(number)
        : draw(new Random(new SplittableRandom(number).nextLong()));
  }

  private static Shape keys(int count, Vocabulary vocabulary) {
    return new Shape(1, count, 1, 1, vocabulary, count, Pick.IN_TURN, KEYWORDS);
  }

  private static Detail payloads(int bytes) {
    return new Detail(DOCS_AND_FREQS_AND_POSITIONS, true, always(1), always(bytes));
  }

  private static Detail frequencies(int frequency) {
    return new Detail(DOCS_AND_FREQS, false, always(frequency), always(0));
  }

  private static Shape draw(Random random) {
    Vocabulary vocabulary = Vocabulary.draw(random);
    Detail detail = random.nextInt(4) == 0 ? KEYWORDS : drawDetail(random);
    SplittableRandom sample = new SplittableRandom(0);
    long bytes = 0;
    for (int i = 0; i < 1000; i++) {
      bytes += vocabulary.term().apply(i).length + detail.payload().next().applyAsInt(sample);
    }
    int most = (int) Math.min(MAX_TOKENS, 1000L * MAX_BYTES / bytes);
    int total = between(random.nextInt(4) == 0 ? 1 : Math.max(1, most / 10), most, random);
    int fields = random.nextInt(3) == 0 ? between(1, Math.min(total, 300), random) : 1;
    int tokens = random.nextInt(3) == 0 ? 1 : between(1, Math.min(total / fields, 2000), random);
    int docs = total / fields / tokens;
    int terms = random.nextInt(3) == 0 ? docs * tokens : between(1, docs * tokens, random);
    Pick pick = oneOf(List.of(Pick.values()), random);
    int segments = between(1, Math.min(docs, 5), random);
    return new Shape(segments, docs, fields, tokens, vocabulary, terms, pick, detail);
  }

  private static Detail drawDetail(Random random) {
    IndexOptions options = oneOf(OPTIONS, random);
    Spread amount = Spread.draw(1, 100_000, random);
    Detail plain = new Detail(options, random.nextBoolean(), amount, always(0));
    return plain.hasPositions() && random.nextBoolean()
        ? new Detail(options, plain.norms(), amount, Spread.draw(0, 10_000, random))
        : plain;
  }

  private static <T> T oneOf(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /** Draws a number in a range, each order of magnitude as often as any other. */
  static int between(int least, int most, Random random) {
    double drawn = least * StrictMath.pow((most + 1.0) / least, random.nextDouble());
    return Math.min(most, (int) drawn);
  }
}
