package org.gapwise.damage;

import java.util.Arrays;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.Kernels;
import org.gapwise.codes.Run;

/** A Jazzer target: two bytes give a count, and the others are decoded as a run in any code. */
public final class BlockFuzzer {
  private BlockFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 2) {
      int count = 1 + (input[0] & 0xFF) + 256 * (input[1] & 3);
      byte[] run = Arrays.copyOfRange(input, 2, input.length);
      int[] values = Kernels.newBuffer(count);
      Victim.attempt(() -> Run.read(new BitReader(run), values, count));
      Victim.attempt(() -> Run.readSums(new BitReader(run), -1, values, count));
    }
  }
}
