package org.gapwise.codes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Kernels;

/** Properties that every registered code has, over the whole range of values. */
public class CodesPropertyTest extends LuceneTestCase {
  private static final List<IntCode> READ_IN_PART =
      List.of(
          Codes.RICE, Codes.EXP_GOLOMB, Codes.GAMMA, Codes.BINARY, Codes.PALETTE, Codes.PATCHED);

  public void testEveryCoderRoundTripsInBoundedSpace() {
    List<Coder> coders = new ArrayList<>();
    coders.add(Coders.SMALLEST);
    coders.add(Coders.SMALLEST_OR_PALETTE);
    coders.add(Coders.SMALLEST_OR_PALETTE.forOneThread());
    coders.add(new AutoCoder(0.5, 2));
    Codes.all().forEach(code -> coders.add(Coder.always(code)));
    for (int round = 0; round < atLeast(600); round++) {
      int[] values = randomValues();
      for (Coder coder : coders) {
        assertRoundTrip(coder, values);
      }
      double mean = Math.pow(2, 31 * random().nextDouble()) - 1;
      assertRoundTrip(Coder.always(Codes.RICE, Coder.Scope.TERM).withMean(mean), values);
      assertRoundTrip(Coder.always(Codes.GOLOMB, Coder.Scope.TERM).withMean(mean), values);
    }
  }

  public void testRiceSumsAreThoseOfDecoding() {
    for (int round = 0; round < atLeast(600); round++) {
      int k = random().nextInt(6);
      int[] values = random().ints(TestUtil.nextInt(random(), 1, 600), 0, 5 << k).toArray();
      values[random().nextInt(values.length)] = random().nextInt(200 << k);
      BitWriter out = new BitWriter();
      Run.measure(Codes.RICE, k, values, values.length).write(values, values.length, out);
      BitReader in = new BitReader(out.toByteArray());
      RiceSums sums = new RiceSums(in);
      assertEquals(k < 5, sums.start(values.length));
      for (int i = random().nextInt(50); k < 5 && i < values.length; i += random().nextInt(90)) {
        assertEquals(values[i] + 1, sums.moveTo(i));
        assertEquals(Arrays.stream(values, 0, i).sum() + i, sums.sumBefore());
        assertEquals(Arrays.stream(values).sum() + values.length, sums.total());
      }
      assertEquals(0, in.position());
    }
  }

  public void testACursorGivesTheValuesThatItDoesNotSkip() {
    for (int round = 0; round < atLeast(200); round++) {
      int[] values = randomValues();
      for (IntCode code : Codes.all()) {
        BitWriter out = new BitWriter();
        IntCode written = Coder.always(code).write(values, values.length, out);
        BitReader in = new BitReader(out.toByteArray());
        RunCursor cursor = new RunCursor();
        boolean suits = List.of(Codes.RICE, Codes.EXP_GOLOMB, Codes.GAMMA).contains(written);
        assertEquals(suits, cursor.start(in, values.length));
        assertEquals(0, in.position());
        for (int i = 0; suits && i < values.length; i++) {
          int skip = random().nextInt(8) == 0 ? random().nextInt(values.length - i) : 0;
          cursor.skip(skip);
          i += skip;
          assertEquals(values[i], cursor.next());
        }
      }
    }
  }

  public void testOnlyTheHeadersOfBitmapsAreSkipped() {
    for (IntCode code : Codes.all()) {
      for (int parameter = 0; parameter < 32; parameter++) {
        BitWriter out = new BitWriter();
        Run.of(code, parameter, 0).writeHeader(out);
        int header = out.size();
        out.write(random().nextInt(256), Byte.SIZE);
        BitReader in = new BitReader(out.toByteArray());
        boolean bitmap = parameter == 0 && List.of(Codes.BITMAP, Codes.RICE).contains(code);
        assertEquals(bitmap, Run.skipBitmapHeader(in));
        assertEquals(bitmap ? header : 0, in.position());
      }
    }
  }

  /** The quick choice misses no code by more than a few bits, nor ever loses to bit packing. */
  public void testTheSmallestIsAboutAsShortAsAnyOfItsCodes() {
    for (int round = 0; round < atLeast(600); round++) {
      int[] values = randomValues();
      int count = values.length;
      long bits = Coders.SMALLEST.choose(values, count).bits();
      assertTrue(bits <= Run.measure(Codes.BINARY, values, count).bits());
      assertTrue(bits <= Run.measure(Codes.RICE, values, count).bits() + 4 + count / 8);
    }
  }

  public void testOnlyUnaryFallsBack() {
    for (int round = 0; round < 300; round++) {
      int[] values = randomValues();
      for (IntCode code : Codes.all()) {
        if (!(code instanceof Unary)) {
          assertSame(code, Coder.always(code).choose(values, values.length).code());
        }
      }
    }
  }

  public void testGolombIsNeverLongerThanRice() {
    for (int round = 0; round < 300; round++) {
      int[] values = randomValues();
      int count = values.length;
      long golomb = Codes.GOLOMB.bits(values, count, Codes.GOLOMB.parameter(values, count));
      assertTrue(golomb <= Codes.RICE.bits(values, count, Codes.RICE.parameter(values, count)));
    }
  }

  /** Damage may give wrong values or an unchecked exception, but no hang and no error. */
  public void testReadingRandomBytesEnds() {
    int[] values = Kernels.newBuffer(256);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes = new byte[random().nextInt(2000)];
      if (random().nextBoolean()) {
        random().nextBytes(bytes);
      } else {
        Arrays.fill(bytes, (byte) -random().nextInt(2));
      }
      int parameter = random().nextInt() >> random().nextInt(32);
      for (IntCode code : Codes.all()) {
        try {
          code.read(new BitReader(bytes), parameter, values, TestUtil.nextInt(random(), 1, 256));
        } catch (RuntimeException e) {
          refused++;
        }
      }
    }
    assertTrue("some inputs are too short to decode", refused > 0);
  }

  public void testFoldIsAPermutation() {
    for (int round = 0; round < 20_000; round++) {
      int value = randomValue(random().nextInt(32));
      long prediction = (long) randomValue(random().nextInt(32)) << random().nextInt(3);
      int folded = Fold.fold(value, prediction);
      assertTrue(folded >= 0);
      assertEquals(value, Fold.unfold(folded, prediction));
    }
    assertEquals(0, Fold.fold(9, 9));
    assertEquals(1, Fold.fold(8, 9));
    assertEquals(2, Fold.fold(10, 9));
    assertEquals(19, Fold.fold(19, 9));
  }

  private static void assertRoundTrip(Coder coder, int[] values) {
    int count = values.length;
    int start = random().nextInt(20);
    BitWriter out = new BitWriter();
    out.write((1L << start) - 1, start);
    int[] given = values.clone();
    Run run = coder.choose(given, count);
    run.write(given, count, out);
    String what = run + " " + run.code().name();
    assertArrayEquals(what, values, given);
    assertEquals(what, run.bits(), out.size() - start);
    long total = Arrays.stream(values).asLongStream().sum();
    assertTrue(
        what,
        run.code().bits(values, count, run.parameter())
            <= run.code().mostBits(run.parameter(), count, total));
    assertTrue(what, run.bits() <= 128L * count);
    BitWriter direct = new BitWriter();
    direct.write((1L << start) - 1, start);
    assertSame(what, run.code(), coder.write(given, count, direct));
    assertArrayEquals(what, out.toByteArray(), direct.toByteArray());
    out.write(random().nextLong() >>> 8, 56);

    BitReader in = new BitReader(out.toByteArray());
    int[] read = Kernels.newBuffer(count);
    Arrays.fill(read, random().nextInt());
    in.seek(start);
    int from = random().nextInt(count);
    int length = TestUtil.nextInt(random(), 1, count - from);
    boolean inPart = Run.readPart(in, count, from, read, length);
    assertEquals(what, READ_IN_PART.contains(run.code()), inPart);
    if (inPart) {
      assertArrayEquals(
          what, Arrays.copyOfRange(values, from, from + length), Arrays.copyOf(read, length));
      assertEquals(what, start + run.bits(), in.position());
      in.seek(start);
    }
    Run.read(in, read, count);
    assertArrayEquals(what, values, Arrays.copyOf(read, count));
    assertEquals(what, start + run.bits(), in.position());

    int sum = random().nextInt(100) - 1;
    in.seek(start);
    Run.readCode(in).readSums(in, Run.readParameter(in), sum, read, count);
    assertEquals(what, start + run.bits(), in.position());
    assertEquals(what, sum, read[0]);
    for (int i = 0; i < count; i++) {
      sum += values[i] + 1;
      assertEquals(what, sum, read[i + 1]);
    }
  }

  /** Uniform, mixed, repetitive, close together or tiny with outliers. */
  private static int[] randomValues() {
    int[] values = new int[TestUtil.nextInt(random(), 1, random().nextBoolean() ? 20 : 600)];
    int width = random().nextInt(32);
    int shape = random().nextInt(5);
    int least = randomValue(random().nextInt(31));
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (shape) {
            case 0 -> randomValue(width);
            case 1 -> randomValue(random().nextInt(width + 1));
            case 2 -> i < 4 ? randomValue(width) : values[random().nextInt(4)];
            case 3 -> least + randomValue(random().nextInt(100) == 0 ? 30 : width % 3);
            default -> randomValue(random().nextInt(100) == 0 ? 31 : width % 3);
          };
    }
    return values;
  }

  private static int randomValue(int width) {
    int max = (int) ((1L << width) - 1);
    return switch (random().nextInt(8)) {
      case 0 -> max;
      case 1 -> max - (max >>> 1);
      default -> random().nextInt() & max;
    };
  }
}
