package org.gapwise.terms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.gapwise.terms.TermCode.Context;

/** An even sample of a field's terms, of bounded size, from which their codes are built. */
final class TermSample {
  private static final int MAX_TERMS = 1 << 15;
  private static final int MAX_BYTES = 1 << 20;

  /** Fewer bytes than this cannot pay for the heap that a decoding table takes. */
  private static final int MIN_BYTES = 512;

  /**
   * A sampled term.
   *
   * @param restStart the index of the first byte that is Huffman-coded
   * @param rarity the term stays in the sample while one in 2^rarity terms, or more, is taken
   */
  private record Entry(BytesRef term, int restStart, int rarity) {}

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
    entries.add(new Entry(BytesRef.deepCopyOf(front.term()), front.restStart(), rarity));
    bytes += front.term().length;
    if (entries.size() > MAX_TERMS || bytes > MAX_BYTES) {
      thinning++;
      entries.removeIf(entry -> entry.rarity < thinning);
      bytes = entries.stream().mapToInt(entry -> entry.term.length).sum();
    }
  }

  private TermCode code(int maxCodes) {
    long scale = 1L << thinning;
    long restBytes = scale * entries.stream().mapToInt(e -> e.term.length - e.restStart).sum();
    TermCode best = TermCode.PLAIN;
    long fewestBits = restBytes * Byte.SIZE;
    for (Context context : restBytes < MIN_BYTES ? new Context[0] : Context.values()) {
      ContextClusters clusters = new ContextClusters(context, scale);
      entries.forEach(entry -> clusters.count(entry.term, entry.restStart));
      TermCode code = clusters.build(maxCodes);
      long bits = clusters.bits(code) + (long) code.describe().length * Byte.SIZE;
      if (bits < fewestBits) {
        best = code;
        fewestBits = bits;
      }
    }
    return best;
  }
}
