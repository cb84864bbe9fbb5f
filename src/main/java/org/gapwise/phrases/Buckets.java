package org.gapwise.phrases;

import org.gapwise.bits.Words;

/**
 * Splits a length or a distance into a bucket, which gets a codeword, and low bits, which do not.
 * Values below 8 have a bucket each; from there on each doubling has four.
 */
final class Buckets {
  private Buckets() {}

  static int of(int value) {
    int lowBits = Math.max(0, Words.width(value) - 3);
    return 4 * lowBits + (value >>> lowBits);
  }

  static int lowBits(int bucket) {
    return Math.max(0, (bucket >>> 2) - 1);
  }

  /** Returns the least value in a bucket. */
  static int base(int bucket) {
    return (bucket - 4 * lowBits(bucket)) << lowBits(bucket);
  }
}
