package org.gapwise.shapes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.IndexOptions;
import org.gapwise.shapes.Shape.Detail;
import org.gapwise.shapes.Shape.Pick;
import org.gapwise.support.Documents;

/**
 * Compares what some {@link Shapes} cost in one of our formats and in the default. It prints every
 * cost that breaks the rule, and then the worst ratio of each.
 */
public final class OddShapes {
  static final String BROKEN = "TOO MUCH";

  private record Ratio(int shape, long ours, long theirs) {
    double value() {
      return (double) ours / (double) Math.max(1, theirs);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT, "%.2f (%,d / %,d) in shape %d", value(), ours, theirs, shape);
    }
  }

  private final String format;
  private final Path scratch;
  private final Map<String, Ratio> worst = new TreeMap<>();

  private OddShapes(String format, Path scratch) {
    this.format = format;
    this.scratch = scratch;
  }

  /**
   * Takes a format, a folder for scratch files, and the first and last numbers of ranges of shapes.
   */
  public static void main(String[] args) throws IOException {
    OddShapes shapes = new OddShapes(args[0], Path.of(args[1]));
    shapes.loadClasses();
    for (int i = 2; i + 1 < args.length; i += 2) {
      for (int number = Integer.parseInt(args[i]);
          number <= Integer.parseInt(args[i + 1]);
          number++) {
        shapes.compare(number);
      }
    }
    shapes.worst.forEach((cost, ratio) -> System.out.println("worst " + cost + ": " + ratio));
  }

  /** Or the first shape would pay for them. */
  private void loadClasses() throws IOException {
    IndexOptions everything = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS;
    Detail rich = new Detail(everything, true, Spread.always(1), Spread.always(1));
    for (Detail detail : List.of(Detail.KEYWORDS, rich)) {
      Shape shape = new Shape(2, 1200, 1, 5, Vocabulary.urls(), 9000, Pick.SKEWED, detail);
      new Costs(shape, format, scratch);
      new Costs(shape, Documents.LUCENE, scratch);
    }
  }

  private void compare(int number) throws IOException {
    Shape shape = Shapes.get(number);
    System.out.println("shape " + number + ": " + shape);
    Costs ours = new Costs(shape, format, scratch);
    Costs theirs = new Costs(shape, Documents.LUCENE, scratch);
    if (ours.answers() != theirs.answers()) {
      throw new AssertionError("the answers differ");
    }
    for (String cost : theirs.counts().keySet()) {
      Ratio ratio = new Ratio(number, ours.counts().get(cost), theirs.counts().get(cost));
      worst.merge(cost, ratio, (a, b) -> a.value() < b.value() ? b : a);
      if (cost.startsWith(Costs.DISK) ? ratio.value() > 1 : ratio.value() >= 2) {
        System.out.println(BROKEN + " " + cost + ": " + ratio);
      }
    }
  }
}
