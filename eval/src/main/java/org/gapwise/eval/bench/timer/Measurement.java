package org.gapwise.eval.bench.timer;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a job found, for each of its operations in turn.
 *
 * @param values nanoseconds, bytes or pages
 * @param checksums of the answers, which must not depend on the format
 * @param caveats reasons to doubt the values
 */
public record Measurement(List<Long> values, List<Long> checksums, List<String> caveats) {
  /** A measurement with no caveat. */
  public static Measurement of(long[] values, long[] checksums) {
    return new Measurement(
        Arrays.stream(values).boxed().toList(),
        Arrays.stream(checksums).boxed().toList(),
        List.of());
  }

  /** The values of some operations, with checksums of their whole answers. */
  public static Measurement verified(long[] values, List<Operation> operations) throws IOException {
    long[] checksums = new long[operations.size()];
    for (int i = 0; i < checksums.length; i++) {
      checksums[i] = operations.get(i).verify();
    }
    return of(values, checksums);
  }

  Measurement withCaveat(String caveat) {
    return new Measurement(
        values, checksums, Stream.concat(caveats.stream(), Stream.of(caveat)).toList());
  }
}
