package org.gapwise.shapes;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/** How some number, such as a frequency or a payload's length, varies from token to token. */
record Spread(String name, ToIntFunction<SplittableRandom> next) {
  static Spread always(int value) {
    return new Spread("always " + value, random -> value);
  }

  /** Draws a spread of values from {@code least}, 0 or 1, to {@code most}. */
  static Spread draw(int least, int most, Random shape) {
    int top = Shapes.between(1, most, shape);
    return switch (shape.nextInt(6)) {
      case 0 -> always(least);
      case 1 -> always(top);
      case 2 -> new Spread("up to " + top, random -> random.nextInt(least, top + 1));
      case 3 -> new Spread("just under " + top, random -> top - random.nextInt(1 + top / 16));
      case 4 -> new Spread("rarely " + top, random -> random.nextInt(100) == 0 ? top : least);
      default -> new Spread(least + " or " + top, random -> random.nextBoolean() ? top : least);
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
