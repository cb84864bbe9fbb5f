package org.gapwise.eval.compare.report;

import org.gapwise.eval.console.Table;

/** Writes sizes in millions of bytes, with as many decimals as the largest of them needs. */
record Megabytes(long largest) {
  String of(long bytes) {
    int decimals = largest >= 100_000_000 ? 1 : largest >= 10_000_000 ? 2 : 3;
    return Table.decimal((double) bytes / 1e6, decimals);
  }
}
