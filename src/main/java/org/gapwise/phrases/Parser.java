package org.gapwise.phrases;

import static org.gapwise.phrases.Codebook.MAX_COPY;
import static org.gapwise.phrases.Codebook.MIN_COPY;
import static org.gapwise.phrases.Matcher.LENGTH_BITS;
import static org.gapwise.phrases.Matcher.LENGTH_MASK;

import org.gapwise.bits.Words;

/**
 * Cuts a block into {@link Tokens}, greedily: the longest phrase, unless a copy covers more bytes
 * for fewer bits. A stretch that hardly shrinks becomes a run, which is quicker to read.
 */
final class Parser {
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final int HASH_BITS = Integer.getInteger("hb", 13);

  /** The bytes that are judged together, to be tokens or part of a run. */
  private static final int STRETCH = 96;

  /** Tokens must take no more than 7.5 bits a byte. */
  private static final int MOST_HALF_BITS = 15;

  /** How far a long run is carried on with no look for phrases. */
  private static final int MAX_LEAP = 256;

  /** A copy that is this much longer than the phrase is taken unpriced. */
  private static final int SURE_GAIN = Integer.getInteger("sure", 24);

  static final int HB = Integer.getInteger("hbytes", 6),
      STEP = Integer.getInteger("step", 1),
      MISS = Integer.getInteger("miss", 6);

  private final Matcher matcher;
  private final Codewords codewords;
  private final Tokens tokens = new Tokens();

  /** Where each hash of a few bytes was last seen. Any value will do, as the bytes are compared. */
  private final int[] recent = new int[1 << HASH_BITS];

  private final int hashShift;

  private byte[] text = new byte[0];
  private int from;
  private int to;
  private int lastDistance;
  private int bits;
  private int missedBits;

  Parser(Model model, Codewords codewords) {
    this.codewords = codewords;
    matcher = new Matcher(model);
    // Short copies are of no use where phrases cover the same bytes.
    int hashed = model.codebook().phrases() > PhraseCounts.BYTES ? HB : MIN_COPY;
    hashShift = Long.SIZE - Byte.SIZE * hashed;
  }

  /** Parses a block. The text has {@link Encoder#PADDING} after it, and is never a shorter one. */
  Tokens parse(byte[] text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
    tokens.truncate(0);
    lastDistance = 0;
    bits = 0;
    missedBits = 0;
    int runStart = from;
    int beforeRun = 0;
    for (int at = from; at < to; ) {
      int bitsBefore = bits;
      int distanceBefore = lastDistance;
      int end = parseStretch(at);
      if (2 * (bits - bitsBefore) > MOST_HALF_BITS * (end - at)) {
        end = leap(end, Math.min(at - runStart, MAX_LEAP));
        bits = bitsBefore + Byte.SIZE * (end - at);
        lastDistance = distanceBefore;
        tokens.truncate(beforeRun);
        tokens.addRun(runStart, end);
      } else {
        runStart = end;
        beforeRun = tokens.size();
      }
      at = end;
    }
    return tokens;
  }

  /** Returns about how many bits the last block takes. */
  int bits() {
    return bits;
  }

  /** Returns how many of the {@link #bits} went to text that an earlier block has as well. */
  int missedBits() {
    return missedBits;
  }

  private int parseStretch(int start) {
    byte[] text = this.text;
    tokens.reserve(STRETCH);
    int at = start;
    for (int stop = Math.min(to, start + STRETCH); at < stop; ) {
      long word = Words.get(text, at);
      int seen = remember(word, at);
      int match = matcher.longest(text, at, to - at);
      int length = match & LENGTH_MASK;
      int alike =
          Math.max(
              Long.numberOfTrailingZeros(word ^ Words.get(text, seen)),
              lastDistance == 0
                  ? 0
                  : Long.numberOfTrailingZeros(word ^ Words.get(text, at - lastDistance)));
      int copied = 0;
      if (alike >= Byte.SIZE * Math.min(Long.BYTES, Math.max(MIN_COPY, length + 1))) {
        copied = tryCopy(at, seen, match);
      }
      if (copied == 0) {
        tokens.addPhrase(match >>> LENGTH_BITS);
        bits += codewords.phraseBits(match >>> LENGTH_BITS);
        at += length;
      } else {
        at += copied;
      }
    }
    return at;
  }

  /** Adds a copy if that is better than the phrase, and returns its length, or else 0. */
  private int tryCopy(int at, int seen, int match) {
    int phraseLength = match & LENGTH_MASK;
    int length = seen < at ? common(seen, at) : 0;
    if (seen < from) {
      if (length >= phraseLength + MISS) {
        missedBits += codewords.phraseBits(match >>> LENGTH_BITS);
      }
      length = 0;
    }
    int distance = at - seen;
    if (lastDistance > 0) {
      int again = distance == lastDistance ? length : common(at - lastDistance, at);
      if (again + 1 >= length) {
        length = again;
        distance = 0;
      }
    }
    if (length < MIN_COPY || length <= phraseLength) {
      return 0;
    }
    int price = codewords.copyBits(length, distance);
    if (length < phraseLength + SURE_GAIN && !phrasesCostMore(at, length, match, price)) {
      return 0;
    }
    tokens.addCopy(length, distance);
    bits += price;
    lastDistance = distance == 0 ? lastDistance : distance;
    for (int i = at + 1; i < at + length; i += STEP) {
      remember(Words.get(text, i), i);
    }
    return length;
  }

  private boolean phrasesCostMore(int at, int length, int firstMatch, int price) {
    int cost = codewords.phraseBits(firstMatch >>> LENGTH_BITS);
    for (int done = firstMatch & LENGTH_MASK; done < length && cost <= price; ) {
      int match = matcher.longest(text, at + done, to - at - done);
      int covered = match & LENGTH_MASK;
      cost +=
          codewords.phraseBits(match >>> LENGTH_BITS) * Math.min(covered, length - done) / covered;
      done += covered;
    }
    return cost > price;
  }

  /** Moves on by up to {@code most} bytes, but stops where a copy could start. */
  private int leap(int start, int most) {
    int at = start;
    for (int stop = Math.min(to, start + most); at < stop; at++) {
      long word = Words.get(text, at);
      int slot = slot(word);
      if (word == Words.get(text, recent[slot])) {
        break;
      }
      recent[slot] = at;
    }
    return at;
  }

  /** Returns where a word's first bytes were seen before. */
  private int remember(long word, int at) {
    int slot = slot(word);
    int seen = recent[slot];
    recent[slot] = at;
    return seen;
  }

  private int slot(long word) {
    return (int) ((word << hashShift) * MIX >>> (Long.SIZE - HASH_BITS));
  }

  private int common(int earlier, int at) {
    int most = Math.min(MAX_COPY, to - at);
    int length = 0;
    while (length < most) {
      long difference = Words.get(text, earlier + length) ^ Words.get(text, at + length);
      if (difference != 0) {
        length += Long.numberOfTrailingZeros(difference) >>> 3;
        break;
      }
      length += Long.BYTES;
    }
    return Math.min(length, most);
  }

  long ramBytesUsed() {
    return matcher.ramBytesUsed() + tokens.ramBytesUsed() + (long) Integer.BYTES * recent.length;
  }
}
