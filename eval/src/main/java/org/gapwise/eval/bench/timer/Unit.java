package org.gapwise.eval.bench.timer;

/**
 * A unit of a report.
 *
 * @param divisor how many measured nanoseconds, bytes or pages make one
 */
public record Unit(String label, double divisor) {
  public static final Unit MICROSECONDS = new Unit("us", 1e3);
  public static final Unit MILLISECONDS = new Unit("ms", 1e6);
  public static final Unit SECONDS = new Unit("s", 1e9);
  public static final Unit KIBIBYTES = new Unit("KiB", 1024);
  public static final Unit MEGABYTES = new Unit("MB", 1e6);
  public static final Unit PAGES = new Unit("pages", 1);

  /** The same for each of the items in an operation. */
  public Unit per(double items) {
    return new Unit(label, divisor * items);
  }
}
