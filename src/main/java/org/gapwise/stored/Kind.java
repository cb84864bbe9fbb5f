package org.gapwise.stored;

/**
 * How a value is written. A field starts with one byte: its kind's ordinal in the high half, then
 * whether it starts a document, then how far its number is from the previous field's.
 */
enum Kind {
  /** No value: the whole of a document that stores nothing. */
  NOTHING,
  /** UTF-8 up to a {@link #TERMINATOR}. Unlike a length, that repeats and joins phrases. */
  ENDED_STRING,
  /** Bytes up to a {@link #TERMINATOR}, if none of them is one. */
  ENDED_BYTES,
  /** A length and UTF-8, which can be skipped unread. */
  SIZED_STRING,
  SIZED_BYTES,
  INT,
  LONG,
  /** A long that is a whole number of these, as dates in milliseconds often are. */
  SECONDS(1000),
  HOURS(3_600_000),
  DAYS(86_400_000),
  FLOAT,
  /** A float that is a small whole number. */
  WHOLE_FLOAT,
  DOUBLE,
  /** A double that is a small whole number. */
  WHOLE_DOUBLE,
  /** A double that a float holds exactly. */
  NARROW_DOUBLE;

  /** No UTF-8 has this byte. */
  static final byte TERMINATOR = (byte) 0xFF;

  static final int SHIFT = 4;
  static final int STARTS_DOCUMENT = 8;

  /** In place of a step, and a mask for it: the field's number follows. */
  static final int NUMBER_FOLLOWS = 7;

  /** What a long of this kind is a multiple of. */
  final long unit;

  Kind() {
    this(1);
  }

  Kind(long unit) {
    this.unit = unit;
  }
}
