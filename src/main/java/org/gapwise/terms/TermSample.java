package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** An even sample of a field's terms, of bounded size, from which their codes are built. */
final class TermSample {
  private static final int MAX_TERMS = 1 << 15;
  private static final int MAX_BYTES = 1 << 20;

  /** Longer rests are cut off; their length needs the escape in any case. */
  private static final int MAX_REST = 300;

  /**
   * A sampled term.
   *
   * @param rest the bytes of its rest, after the one byte that is their first context
   * @param rarity the term stays in the sample while one in 2^rarity terms, or more, is taken
   */
  private record Entry(int prefix, int step, BytesRef rest, int rarity) {}

  private final List<Entry> entries = new ArrayList<>();
  private int bytes;

  /** One in 2^thinning terms is in the sample. */
  private int thinning;

  private TermSample() {}

  /** Takes a pass over the terms, and returns the codes that suit them. */
  static TermCode codeFor(TermsEnum terms, DictionaryShape shape) throws IOException {
    TermSample sample = new TermSample();
    FrontCoder front = new FrontCoder(shape.termsPerBlock());
    for (BytesRef term; (term = terms.next()) != null; ) {
      front.add(term);
      sample.add(front);
    }
    return sample.code(shape.byteCodes());
  }

  private void add(FrontCoder front) {
    // Hashed, because every n-th of some serial keys would all end in the same digits.
    long hash = front.count() * 0x9E3779B97F4A7C15L;
    int rarity = Long.numberOfLeadingZeros((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L);
    if (rarity < thinning) {
      return;
    }
    BytesRef term = front.term();
    int from = front.step() == 0 ? front.prefix() : front.prefix() + 1;
    byte[] rest = new byte[1 + Math.min(MAX_REST, term.length - from)];
    rest[0] = (byte) TermCode.context(term, from);
    System.arraycopy(term.bytes, term.offset + from, rest, 1, rest.length - 1);
    entries.add(new Entry(front.prefix(), front.step(), new BytesRef(rest), rarity));
    bytes += rest.length;
    if (entries.size() > MAX_TERMS || bytes > MAX_BYTES) {
      thinning++;
      entries.removeIf(entry -> entry.rarity < thinning);
      bytes = entries.stream().mapToInt(entry -> entry.rest.length).sum();
    }
  }

  private TermCode code(int maxByteCodes) {
    // Too few terms cannot pay for four descriptions, nor for the heap that their tables take.
    if (entries.size() < 64 && bytes < 1024) {
      return TermCode.PLAIN;
    }
    long[] prefixes = new long[SymbolCode.SYMBOLS];
    long[] steps = new long[SymbolCode.SYMBOLS];
    long[] restLengths = new long[SymbolCode.SYMBOLS];
    ByteContexts contexts = new ByteContexts();
    for (Entry entry : entries) {
      prefixes[Math.min(entry.prefix, SymbolCode.ESCAPE)]++;
      steps[entry.step]++;
      contexts.count(entry.rest);
    }
    contexts.cluster(maxByteCodes, 1L << thinning);
    TermCode draft =
        new TermCode(
            SymbolCode.of(prefixes),
            SymbolCode.of(steps),
            SymbolCode.PLAIN_NUMBERS,
            contexts.codes(),
            contexts.assignment());
    for (Entry entry : entries) {
      restLengths[Math.min(draft.restBits(entry.rest, 1), SymbolCode.ESCAPE)]++;
    }
    TermCode fitted =
        new TermCode(
            draft.prefixes(),
            draft.steps(),
            SymbolCode.of(restLengths),
            draft.bytes(),
            draft.contexts());
    return thinning > 0 || bits(fitted) < bits(TermCode.PLAIN) ? fitted : TermCode.PLAIN;
  }

  /** Returns the size of the sample in a code, its description included. */
  private long bits(TermCode code) {
    long bits = (long) code.describe().length * Byte.SIZE;
    for (Entry entry : entries) {
      int rest = code.restBits(entry.rest, 1);
      bits += code.prefixes().bits(entry.prefix) + code.steps().bits(entry.step);
      bits += code.restLengths().bits(rest) + rest;
    }
    return bits;
  }
}
