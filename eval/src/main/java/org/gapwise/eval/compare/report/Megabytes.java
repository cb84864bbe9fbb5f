package org.gapwise.eval.compare.report;

import org.gapwise.eval.console.Table;

/** Writes sizes in millions of bytes, so that the largest of them has four digits. */
record Megabytes(long largest) {
  String of(long bytes) {
    int decimals = Math.clamp(10 - Long.toString(largest).length(), 1, 6);
    return Table.decimal((double) bytes / 1e6, decimals);
  }
}
