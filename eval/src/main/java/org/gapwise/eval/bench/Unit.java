package org.gapwise.eval.bench;

/**
 * A unit of a report.
 *
 * @param divisor how many measured nanoseconds, bytes or pages make one
 */
record Unit(String label, double divisor) {
  static final Unit MICROSECONDS = new Unit("us", 1e3);
  static final Unit SECONDS = new Unit("s", 1e9);
  static final Unit KIBIBYTES = new Unit("KiB", 1024);
  static final Unit PAGES = new Unit("pages", 1);
}
