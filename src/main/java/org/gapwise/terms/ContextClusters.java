package org.gapwise.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.gapwise.terms.TermCode.Context;

/**
 * Groups contexts by the bytes that occur in them. A code for every context would take too much
 * heap; a few codes, each shared by similar contexts, get most of the gain.
 */
final class ContextClusters {
  /** One more code must save four times the heap that its decoding table takes. */
  private static final long MIN_SAVED_BITS = 4L * ByteCode.TABLE_SIZE * Character.SIZE;

  private final Context kind;
  private final long scale;

  /** For each context that occurs, how often each byte does. */
  private final Map<Integer, long[]> counts = new TreeMap<>();

  /** Each byte counted stands for {@code scale} bytes of the field. */
  ContextClusters(Context kind, long scale) {
    this.kind = kind;
    this.scale = scale;
  }

  /** Counts a term's bytes from index {@code from} on. */
  void count(BytesRef term, int from) {
    for (int i = from; i < term.length; i++) {
      long[] row = counts.computeIfAbsent(kind.of(term, i), context -> new long[ByteCode.ESCAPE]);
      row[term.bytes[term.offset + i] & 0xFF]++;
    }
  }

  /** Adds codes while they pay, each seeded by the context that its present code suits worst. */
  TermCode build(int maxCodes) {
    TermCode code = fit(new byte[TermCode.CONTEXTS], 1);
    while (code.codes.size() < maxCodes && bits(code) > MIN_SAVED_BITS) {
      List<ByteCode> seeded = new ArrayList<>(code.codes);
      seeded.add(seed(code));
      TermCode draft = fit(choose(seeded), seeded.size());
      TermCode larger = fit(choose(draft.codes), seeded.size());
      if (bits(code) - bits(larger) < MIN_SAVED_BITS) {
        break;
      }
      code = larger;
    }
    return code;
  }

  /** Returns about how many bits the field's bytes take in a code. */
  long bits(TermCode code) {
    return scale * counts.entrySet().stream().mapToLong(row -> bits(code, row)).sum();
  }

  private static long bits(TermCode code, Map.Entry<Integer, long[]> row) {
    return code.codes.get(code.choices[row.getKey()]).bits(row.getValue());
  }

  private ByteCode seed(TermCode code) {
    long[] worst = new long[ByteCode.ESCAPE];
    double worstExcess = 0;
    for (Map.Entry<Integer, long[]> row : counts.entrySet()) {
      double excess = (double) bits(code, row) - leastBits(row.getValue());
      if (excess > worstExcess) {
        worst = row.getValue();
        worstExcess = excess;
      }
    }
    return ByteCode.of(worst);
  }

  /** Returns the entropy of these counts, but with at least the one bit that a codeword takes. */
  private static double leastBits(long[] row) {
    double total = 0;
    for (long count : row) {
      total += (double) count;
    }
    double bits = 0;
    for (long count : row) {
      if (count > 0) {
        bits +=
            (double) count
                * Math.max(1, StrictMath.log(total / (double) count) / StrictMath.log(2));
      }
    }
    return bits;
  }

  /** Gives each context the code that writes its bytes in the fewest bits. */
  private byte[] choose(List<ByteCode> codes) {
    byte[] choices = new byte[TermCode.CONTEXTS];
    counts.forEach(
        (context, row) -> {
          long fewest = Long.MAX_VALUE;
          for (int i = 0; i < codes.size(); i++) {
            long bits = codes.get(i).bits(row);
            if (bits < fewest) {
              fewest = bits;
              choices[context] = (byte) i;
            }
          }
        });
    return choices;
  }

  /** Builds each code for the bytes of the contexts that chose it. */
  private TermCode fit(byte[] choices, int size) {
    long[][] sums = new long[size][ByteCode.ESCAPE];
    counts.forEach(
        (context, row) -> {
          for (int value = 0; value < row.length; value++) {
            sums[choices[context]][value] += row[value];
          }
        });
    List<ByteCode> codes = new ArrayList<>();
    for (long[] sum : sums) {
      codes.add(ByteCode.of(sum));
    }
    return new TermCode(kind, codes, choices);
  }
}
