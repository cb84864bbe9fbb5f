package org.gapwise;

/**
 * An integer code for one stream of a {@link GapwisePostingsFormat.Builder}. Every code takes every
 * value that Lucene allows. A block that would take over 128 bits a value in the chosen code, as
 * unary or a shared Golomb or Rice parameter can, is written in gamma instead.
 */
public enum Code {
  /** Whichever code suits each block, as the recommended format picks them. */
  AUTO,
  /** Binary, as wide as each block's largest value. */
  BINARY,
  /** One bit for each document in a block's range. For documents only. */
  BITMAP,
  /** As many bits as the value is large. */
  UNARY,
  /** Elias's gamma code. */
  GAMMA,
  /** Elias's delta code. */
  DELTA,
  /** Golomb's code, with a parameter for each block. */
  GOLOMB,
  /** Golomb's code, with a parameter for each term. Writing reads each list twice. */
  GOLOMB_PER_TERM,
  /** Golomb's code, with a parameter for each field of a segment. Writing reads it twice. */
  GOLOMB_GLOBAL,
  /** Rice's code, with a parameter for each block. */
  RICE,
  /** Rice's code, with a parameter for each term. Writing reads each list twice. */
  RICE_PER_TERM,
  /** Rice's code, with a parameter for each field of a segment. Writing reads it twice. */
  RICE_GLOBAL,
  /** Seven bits in each byte. */
  VARIABLE_BYTE,
  /** Three bits in each four. */
  NIBBLE,
  /** Four values of one to four bytes after a byte of their lengths. */
  GROUP_VARINT,
  /** Equally wide values in 32-bit words. */
  SIMPLE9,
  /** Simple-9 with uneven splits as well. */
  SIMPLE16,
  /** Equally wide values in 64-bit words. */
  SIMPLE8B
}
