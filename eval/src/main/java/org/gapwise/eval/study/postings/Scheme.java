package org.gapwise.eval.study.postings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Coders;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;
import org.gapwise.codes.Run;

/**
 * A code with a rule for its parameter. Blocks have no header, as in the textbook, but they carry
 * every parameter that a reader could not work out.
 */
sealed interface Scheme {
  String name();

  void write(Block block, BitWriter out);

  /** Reads what {@link #write} wrote, knowing the block's length but not its values. */
  void read(Block block, BitReader in, int[] values);

  /** Every registered code under every rule that it supports, for a stream of this mean. */
  static List<Scheme> all(double mean) {
    int large = 1 << 20;
    int[] spread = IntStream.range(0, 16).map(i -> i * large).toArray();
    List<Scheme> schemes = new ArrayList<>();
    for (IntCode code : Codes.all()) {
      if (code.parameterForMean(large) != 0) {
        schemes.add(new Fixed(code.name() + ", global", code, code.parameterForMean(mean)));
        schemes.add(new PerTerm(code.name() + ", per term", code));
      }
      boolean hasParameter = code.parameter(spread, spread.length) != 0;
      schemes.add(
          hasParameter
              ? new PerBlock(code.name() + ", per block", code)
              : new Fixed(code.name(), code, 0));
    }
    schemes.add(new Chosen("chosen per block"));
    return schemes;
  }

  /** One parameter for the whole stream. */
  record Fixed(String name, IntCode code, int parameter) implements Scheme {
    @Override
    public void write(Block block, BitWriter out) {
      code.write(block.values(), block.values().length, parameter, out);
    }

    @Override
    public void read(Block block, BitReader in, int[] values) {
      code.read(in, parameter, values, block.values().length);
    }
  }

  /** A parameter modelled on each term's mean. */
  record PerTerm(String name, IntCode code) implements Scheme {
    @Override
    public void write(Block block, BitWriter out) {
      int parameter = code.parameterForMean(block.termMean());
      if (block.storesMean()) {
        out.writeGamma(parameter);
      }
      code.write(block.values(), block.values().length, parameter, out);
    }

    @Override
    public void read(Block block, BitReader in, int[] values) {
      int parameter =
          block.storesMean() ? (int) in.readGamma() : code.parameterForMean(block.termMean());
      code.read(in, parameter, values, block.values().length);
    }
  }

  /** The best parameter for each block, stored before it. */
  record PerBlock(String name, IntCode code) implements Scheme {
    @Override
    public void write(Block block, BitWriter out) {
      int parameter = code.parameter(block.values(), block.values().length);
      out.writeGamma(parameter);
      code.write(block.values(), block.values().length, parameter, out);
    }

    @Override
    public void read(Block block, BitReader in, int[] values) {
      code.read(in, (int) in.readGamma(), values, block.values().length);
    }
  }

  /** The code and the parameter that Gapwise finds shortest, both stored before each block. */
  record Chosen(String name) implements Scheme {
    @Override
    public void write(Block block, BitWriter out) {
      Coders.SMALLEST_OR_PALETTE.write(block.values(), block.values().length, out);
    }

    @Override
    public void read(Block block, BitReader in, int[] values) {
      Run.read(in, values, block.values().length);
    }
  }
}
