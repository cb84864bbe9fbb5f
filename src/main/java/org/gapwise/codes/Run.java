package org.gapwise.codes;

import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/**
 * Values stored so that they describe their own code: its id and its parameter, each in gamma, then
 * the coded values. The reader must know how many there are. A run of no values takes no bits.
 *
 * @param code the code of the values
 * @param parameter the code's parameter
 * @param bits the length of the whole run
 */
public record Run(IntCode code, int parameter, long bits) {
  // The headers of a bitmap and of Rice without low bits, first bit lowest.
  private static final long BITMAP_HEADER = 0b1_01_100;
  private static final int BITMAP_HEADER_BITS = 6;
  private static final long RICE_0_HEADER = 0b1_1;
  private static final int RICE_0_HEADER_BITS = 2;

  /** Measures the run that {@code code} makes of these values with its best parameter. */
  static Run measure(IntCode code, int[] values, int count) {
    return measure(code, code.parameter(values, count), values, count);
  }

  static Run measure(IntCode code, int parameter, int[] values, int count) {
    return of(code, parameter, code.bits(values, count, parameter));
  }

  /** Returns the run whose coded values take so many bits. */
  static Run of(IntCode code, int parameter, long valueBits) {
    int header = BitWriter.gammaBits(Codes.id(code)) + BitWriter.gammaBits(parameter);
    return new Run(code, parameter, header + valueBits);
  }

  /** Returns the shorter of two runs, or this one if they tie. */
  Run orShorter(Run other) {
    return other.bits < bits ? other : this;
  }

  /** Writes the values that this run was measured on. */
  public void write(int[] values, int count, BitWriter out) {
    writeHeader(out);
    code.write(values, count, parameter, out);
  }

  void writeHeader(BitWriter out) {
    out.writeGamma(Codes.id(code));
    out.writeGamma(parameter);
  }

  /** Reads a run of {@code count} values; see {@link IntCode#read}. */
  public static void read(BitReader in, int[] values, int count) {
    if (count > 0) {
      readCode(in).read(in, readParameter(in), values, count);
    }
  }

  /** Reads a run of one or more values; see {@link IntCode#readSums}. */
  public static void readSums(BitReader in, int base, int[] sums, int count) {
    readCode(in).readSums(in, readParameter(in), base, sums, count);
  }

  /** Reads some of a run's values, or else stays before it; see {@link IntCode#readPart}. */
  public static boolean readPart(BitReader in, int count, int from, int[] values, int length) {
    int start = in.position();
    boolean done = readCode(in).readPart(in, readParameter(in), count, from, values, length);
    if (!done) {
      in.seek(start);
    }
    return done;
  }

  /** Returns true if the next run, given its values' sum, surely ends within so many bits. */
  public static boolean fitsIn(BitReader in, int bits, int count, long sum) {
    int start = in.position();
    long most = readCode(in).mostBits(readParameter(in), count, sum);
    int header = in.position() - start;
    in.seek(start);
    return most <= bits - header;
  }

  /** Moves past the next run's header and returns true, if its values are just unary numbers. */
  public static boolean skipBitmapHeader(BitReader in) {
    // Comparing whole headers lets the processor go on without waiting to parse them.
    long next = in.peek();
    if ((next & Words.mask(BITMAP_HEADER_BITS)) == BITMAP_HEADER) {
      in.skip(BITMAP_HEADER_BITS);
      return true;
    }
    if ((next & Words.mask(RICE_0_HEADER_BITS)) == RICE_0_HEADER) {
      in.skip(RICE_0_HEADER_BITS);
      return true;
    }
    return false;
  }

  /** Reads the first field of a run. */
  public static IntCode readCode(BitReader in) {
    return Codes.byId(in.readGamma());
  }

  /** Reads the second field of a run. */
  public static int readParameter(BitReader in) {
    return (int) in.readGamma();
  }
}
