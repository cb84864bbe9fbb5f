package org.gapwise.eval.study.postings;

import java.util.Arrays;
import java.util.List;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;

/** Writes blocks in one scheme, checks that they read back, and adds up their size and time. */
final class Trial {
  /** Unary needs a limit: it may take thousands of bits for a value. */
  private static final int BUFFER_BITS = 1 << 23;

  private static final int TIMED_ROUNDS = 2;

  private final Scheme scheme;
  private final int[] decoded = Kernels.newBuffer(Block.SIZE);
  private long bits;
  private long decodeNanos;

  Trial(Scheme scheme) {
    this.scheme = scheme;
  }

  long bits() {
    return bits;
  }

  long decodeNanos() {
    return decodeNanos;
  }

  void add(List<Block> blocks) {
    BitWriter out = new BitWriter();
    for (int from = 0, to = 0; from < blocks.size(); from = to) {
      out.clear();
      while (to < blocks.size() && out.size() < BUFFER_BITS) {
        scheme.write(blocks.get(to++), out);
      }
      bits += out.size();
      Block[] written = blocks.subList(from, to).toArray(new Block[0]);
      BitReader in = new BitReader(out.toByteArray());
      check(written, in);
      decodeNanos += time(written, in);
    }
  }

  private void check(Block[] blocks, BitReader in) {
    for (Block block : blocks) {
      scheme.read(block, in, decoded);
      int count = block.values().length;
      if (!Arrays.equals(block.values(), 0, count, decoded, 0, count)) {
        throw new IllegalStateException(scheme.name() + " did not read back what it wrote");
      }
    }
  }

  private long time(Block[] blocks, BitReader in) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < TIMED_ROUNDS; round++) {
      in.seek(0);
      long start = System.nanoTime();
      for (Block block : blocks) {
        scheme.read(block, in, decoded);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
