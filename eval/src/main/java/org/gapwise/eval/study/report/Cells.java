package org.gapwise.eval.study.report;

import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.console.Table;
import org.jspecify.annotations.Nullable;

/** The parts of a table. What is absent or undefined shows as a dash. */
final class Cells {
  static final String ARITHMETIC_NOTE = "* Arithmetic. Every other size was written and read back.";

  private Cells() {}

  /** The first row of a table, in a list that takes more. */
  static List<List<String>> headings(String... headings) {
    return new ArrayList<>(List.of(List.of(headings)));
  }

  static String marked(String name, boolean arithmetic) {
    return arithmetic ? name + " *" : name;
  }

  static String optional(@Nullable Number value, int decimals) {
    return Table.decimal(value == null ? Double.NaN : value.doubleValue(), decimals);
  }

  static String ratio(double part, long whole, int decimals) {
    return Table.decimal(part / (double) whole, decimals);
  }

  static String percent(long part, long whole) {
    return whole == 0 ? "-" : ratio(100.0 * (double) part, whole, 1) + "%";
  }

  static double bitsEach(double bytes, long count) {
    return bytes * Byte.SIZE / (double) count;
  }
}
