package org.gapwise.terms;

import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.gapwise.terms.TermCode.Context;

/** An even sample, of bounded size, of the bytes that a field's term codes will write. */
final class TermSample {
  private static final int MAX_SIZE = 1 << 15;

  /** Fewer bytes than this can hardly pay for describing a code. */
  private static final int MIN_BYTES = 64;

  /** Each is a byte below its two contexts, in the order of {@link Context}. */
  private int[] sampled = new int[0];

  private int size;

  /** One byte in this many is in the sample. */
  private long stride;

  /** How many bytes to pass over before the next one is taken. */
  private long wait;

  private long random;
  private long terms;
  private long bytes;

  /** Starts on a field. */
  void clear() {
    size = 0;
    stride = 1;
    wait = 0;
    random = 0;
    terms = 0;
    bytes = 0;
  }

  /** Offers a term's bytes from index {@code from} on. */
  void add(BytesRef term, int from) {
    terms++;
    bytes += term.length - from;
    long index = from + wait;
    // Uneven steps, because even ones would meet keys of one length in few of their places.
    for (; index < term.length; index += 1 + nextRandom() % (2 * stride - 1)) {
      take(term, (int) index);
    }
    wait = index - term.length;
  }

  private void take(BytesRef term, int index) {
    if (size == MAX_SIZE) {
      size /= 2;
      stride *= 2;
      for (int i = 0; i < size; i++) {
        sampled[i] = sampled[2 * i + (int) (nextRandom() & 1)];
      }
    } else if (size == sampled.length) {
      sampled = ArrayUtil.growExact(sampled, Math.max(256, 2 * size));
    }
    sampled[size++] =
        Context.INDEX.of(term, index) << 16
            | Context.PREVIOUS_BYTE.of(term, index) << 8
            | (term.bytes[term.offset + index] & 0xFF);
  }

  /** Returns 32 bits of a fixed sequence, so that the same terms always give the same files. */
  private long nextRandom() {
    random = random * 0x5851F42D4C957F2DL + 0x14057B7EF767814FL;
    return random >>> 32;
  }

  /** Returns the mean number of bytes that a term was offered with. */
  long meanRestLength() {
    return bytes / Math.max(1, terms);
  }

  /** Returns the codes, {@code maxCodes} at most, that suit the field. */
  TermCode code(int maxCodes) {
    if (bytes < MIN_BYTES) {
      return TermCode.PLAIN;
    }
    TermCode best = shorter(TermCode.PLAIN, singleCode());
    if (ContextClusters.canPay(bits(best))) {
      best = shorter(best, clustered(Context.PREVIOUS_BYTE, maxCodes));
      // Codes by index must gain more, since a suffix cannot be looked for in their bits.
      TermCode byIndex = clustered(Context.INDEX, maxCodes);
      best = bits(byIndex) < bits(best) - bits(best) / 16 ? byIndex : best;
    }
    return best;
  }

  private TermCode singleCode() {
    int[] counts = new int[ByteCode.ESCAPE];
    for (int i = 0; i < size; i++) {
      counts[sampled[i] & 0xFF]++;
    }
    return TermCode.single(ByteCode.of(counts));
  }

  private TermCode clustered(Context context, int maxCodes) {
    ContextCounts counts = new ContextCounts(sampled, size, shift(context));
    return new ContextClusters(counts, stride).build(context, maxCodes);
  }

  private static int shift(Context context) {
    return context == Context.INDEX ? 16 : 8;
  }

  private TermCode shorter(TermCode first, TermCode second) {
    return bits(second) < bits(first) ? second : first;
  }

  /** Returns about how many bits the field's bytes take in a code, with its description. */
  private long bits(TermCode code) {
    int shift = shift(code.context);
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits += code.bits((sampled[i] >>> shift) & 0xFF, sampled[i] & 0xFF);
    }
    return stride * bits + (long) code.describe().length * Byte.SIZE;
  }
}
