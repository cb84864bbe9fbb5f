package org.gapwise.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;

/**
 * Groups bytes by the bytes that follow them. A code for every byte would take too much heap; a few
 * codes, each shared by bytes with similar successors, get most of the gain.
 */
final class ByteContexts {
  /** One more code must save four times the heap that its decoding table takes. */
  private static final long MIN_SAVED_BITS = 4L * SymbolCode.TABLE_SIZE * Character.SIZE;

  /** For each byte that occurs, how often each symbol follows it. */
  private final Map<Integer, long[]> successors = new TreeMap<>();

  private byte[] assignment = new byte[TermCode.CONTEXTS];
  private List<SymbolCode> codes = List.of();

  /** Counts each byte, but the first, after the one before it. */
  void count(BytesRef bytes) {
    for (int i = 1; i < bytes.length; i++) {
      long[] counts =
          successors.computeIfAbsent(
              TermCode.context(bytes, i), context -> new long[SymbolCode.SYMBOLS]);
      counts[bytes.bytes[bytes.offset + i] & 0xFF]++;
    }
  }

  /**
   * Adds codes while they pay, each seeded by the byte that its present code suits worst.
   *
   * @param scale how many bytes of the field each counted byte stands for
   */
  void cluster(int maxCodes, long scale) {
    codes = fit(assignment, 1);
    if (bits(codes, assignment) * scale < 2 * MIN_SAVED_BITS) {
      return;
    }
    Map<Integer, SymbolCode> own = new TreeMap<>();
    successors.forEach((context, counts) -> own.put(context, SymbolCode.of(counts)));
    while (codes.size() < maxCodes) {
      List<SymbolCode> more = new ArrayList<>(codes);
      more.add(bestSeed(own));
      byte[] moved = assign(fit(assign(more), more.size()));
      more = fit(moved, more.size());
      if ((bits(codes, assignment) - bits(more, moved)) * scale < MIN_SAVED_BITS) {
        return;
      }
      codes = more;
      assignment = moved;
    }
  }

  List<SymbolCode> codes() {
    return codes;
  }

  /** Returns the index in {@link #codes} for each byte. */
  byte[] assignment() {
    return assignment;
  }

  private SymbolCode bestSeed(Map<Integer, SymbolCode> own) {
    SymbolCode best = codes.get(0);
    long bestGain = 0;
    for (Map.Entry<Integer, SymbolCode> candidate : own.entrySet()) {
      long[] counts = successors.getOrDefault(candidate.getKey(), new long[SymbolCode.SYMBOLS]);
      long gain =
          codes.get(assignment[candidate.getKey()]).bits(counts)
              - candidate.getValue().bits(counts);
      if (gain > bestGain) {
        best = candidate.getValue();
        bestGain = gain;
      }
    }
    return best;
  }

  /** Gives each byte the code that writes its successors in the fewest bits. */
  private byte[] assign(List<SymbolCode> candidates) {
    byte[] choices = new byte[TermCode.CONTEXTS];
    successors.forEach(
        (context, counts) -> {
          long fewest = Long.MAX_VALUE;
          for (int i = 0; i < candidates.size(); i++) {
            long bits = candidates.get(i).bits(counts);
            if (bits < fewest) {
              fewest = bits;
              choices[context] = (byte) i;
            }
          }
        });
    return choices;
  }

  /** Builds each code for the successors of the bytes that chose it. */
  private List<SymbolCode> fit(byte[] choices, int size) {
    long[][] sums = new long[size][SymbolCode.SYMBOLS];
    successors.forEach(
        (context, counts) -> {
          for (int symbol = 0; symbol < counts.length; symbol++) {
            sums[choices[context]][symbol] += counts[symbol];
          }
        });
    List<SymbolCode> fitted = new ArrayList<>();
    for (long[] counts : sums) {
      fitted.add(SymbolCode.of(counts));
    }
    return fitted;
  }

  private long bits(List<SymbolCode> candidates, byte[] choices) {
    return successors.entrySet().stream()
        .mapToLong(entry -> candidates.get(choices[entry.getKey()]).bits(entry.getValue()))
        .sum();
  }
}
