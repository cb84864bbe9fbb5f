package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.gapwise.terms.TermCode.Context;

/** An even sample, of bounded size, of the bytes that a field's term codes will write. */
final class TermSample {
  private static final int MAX_SIZE = 1 << 15;

  /** Fewer bytes than this can hardly pay for describing a code. */
  private static final int MIN_BYTES = 64;

  /** Terms count as keys, not words, if their rests have this many bytes on average. */
  private static final int KEY_REST = 8;

  /** A field of many terms offers only runs of this many, and passes over the others. */
  private static final int RUN = 32;

  /** The terms that must have been seen for each step of {@link #thinning}. */
  private static final int TERMS_PER_THINNING = 4096;

  private static final int MAX_THINNING = 8;

  // Each byte of the sample, and its two contexts.
  private byte[] values = new byte[MAX_SIZE >> 6];
  private byte[] previousBytes = new byte[values.length];
  private byte[] indexes = new byte[values.length];
  private int size;

  /** One byte in this many is in the sample. */
  private long stride;

  /** How many bytes to pass over before the next one is taken. */
  private long wait;

  /** One run of terms in this many is offered, and each of its terms counts so many times. */
  private int thinning;

  private int offered;
  private long random;
  private long terms;
  private long bytes;

  // Codes are built from the sample before the first of these, and judged from the second on.
  private int fitEnd;
  private int judgeStart;

  /** Starts on a field. */
  void clear() {
    size = 0;
    stride = 1;
    wait = 0;
    thinning = 1;
    offered = 0;
    random = 0;
    terms = 0;
    bytes = 0;
  }

  /** Offers a term's bytes from index {@code from} on. */
  void add(BytesRef term, int from) {
    offered++;
    terms += thinning;
    bytes += (long) thinning * (term.length - from);
    long index = from + wait;
    // Uneven steps, because even ones would meet keys of one length in few of their places.
    for (; index < term.length; index += 1 + randomBelow(2 * stride / thinning - 1)) {
      take(term, (int) index);
    }
    wait = index - term.length;
  }

  /** Returns how many terms are not to be offered after the last that was. */
  int termsToSkip() {
    if (offered < RUN) {
      return 0;
    }
    offered = 0;
    long most = Math.min(MAX_THINNING, Math.min(stride, terms / TERMS_PER_THINNING));
    thinning = Math.max(1, Integer.highestOneBit((int) most));
    return (thinning - 1) * RUN;
  }

  private void take(BytesRef term, int index) {
    if (size == MAX_SIZE) {
      size /= 2;
      stride *= 2;
      for (int i = 0; i < size; i++) {
        swap(i, 2 * i + (int) randomBelow(2));
      }
    } else if (size == values.length) {
      values = Arrays.copyOf(values, 4 * size);
      previousBytes = Arrays.copyOf(previousBytes, values.length);
      indexes = Arrays.copyOf(indexes, values.length);
    }
    values[size] = term.bytes[term.offset + index];
    previousBytes[size] = (byte) Context.PREVIOUS_BYTE.of(term, index);
    indexes[size++] = (byte) Context.INDEX.of(term, index);
  }

  private void swap(int i, int j) {
    swap(values, i, j);
    swap(previousBytes, i, j);
    swap(indexes, i, j);
  }

  private static void swap(byte[] array, int i, int j) {
    byte first = array[i];
    array[i] = array[j];
    array[j] = first;
  }

  /** Draws from a fixed sequence, so that the same terms always give the same files. */
  private long randomBelow(long bound) {
    random = random * 0x5851F42D4C957F2DL + 0x14057B7EF767814FL;
    return Math.multiplyHigh(random >>> 1, 2 * bound);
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
    holdOut();
    TermCode best = unlessShorter(TermCode.PLAIN, singleCode(), 64);
    if (!best.equals(TermCode.PLAIN) && ContextClusters.canPay(bits(best))) {
      best = unlessShorter(best, clustered(Context.PREVIOUS_BYTE, maxCodes), 64);
      // For words, codes by index must gain more: a suffix is harder to find in their bits.
      int parts = meanRestLength() < KEY_REST ? 16 : 64;
      best = unlessShorter(best, clustered(Context.INDEX, maxCodes), parts);
    }
    return best;
  }

  /** Codes fit the noise of a sample too, so an eighth of it is kept back to judge them by. */
  private void holdOut() {
    fitEnd = stride == 1 ? size : size - size / 8;
    judgeStart = stride == 1 ? 0 : fitEnd;
    for (int i = size - 1; i >= fitEnd; i--) {
      swap(i, (int) randomBelow(i + 1));
    }
  }

  private TermCode singleCode() {
    int[] counts = new int[ByteCode.ESCAPE];
    for (int i = 0; i < fitEnd; i++) {
      counts[values[i] & 0xFF]++;
    }
    return TermCode.single(ByteCode.of(counts));
  }

  private TermCode clustered(Context kind, int maxCodes) {
    ContextCounts counts = new ContextCounts(values, contexts(kind), fitEnd);
    return new ContextClusters(counts, (double) bytes / fitEnd).build(kind, maxCodes);
  }

  private byte[] contexts(Context kind) {
    return kind == Context.INDEX ? indexes : previousBytes;
  }

  /** Returns the first code, unless the other saves one in {@code parts} of its bits. */
  private TermCode unlessShorter(TermCode first, TermCode other, int parts) {
    long bits = bits(first);
    return bits(other) < bits - bits / parts ? other : first;
  }

  /** Returns about how many bits the field's bytes take in a code, with its description. */
  private long bits(TermCode code) {
    byte[] contexts = contexts(code.context);
    long bits = 0;
    for (int i = judgeStart; i < size; i++) {
      bits += code.bits(contexts[i] & 0xFF, values[i] & 0xFF);
    }
    return bytes * bits / (size - judgeStart) + (long) code.describe().length * Byte.SIZE;
  }
}
