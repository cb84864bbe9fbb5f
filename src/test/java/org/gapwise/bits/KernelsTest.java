package org.gapwise.bits;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** The kernels in use against the scalar ones. The build runs this at each vector width. */
public class KernelsTest extends LuceneTestCase {
  private final Kernels scalar = new ScalarKernels();

  public void testVectorKernelsAreUsedWhereTheCpuHasThem() throws Exception {
    boolean wide = false;
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      Object shape =
          Class.forName("jdk.incubator.vector.VectorShape")
              .getMethod("preferredShape")
              .invoke(null);
      wide = shape.toString().matches("S_(256|512)_BIT");
    }
    assertEquals(wide ? "VectorKernels" : "ScalarKernels", Kernels.BEST.getClass().getSimpleName());
  }

  public void testSameResults() {
    for (int round = 0; round < atLeast(2000); round++) {
      int count = TestUtil.nextInt(random(), 1, 300);
      int bit = random().nextInt(70);
      int k = random().nextInt(31);
      BitWriter out = new BitWriter();
      for (int i = 0; i < bit; i++) {
        out.write(random().nextInt(2), 1);
      }
      int longest = random().nextInt(32 - k);
      for (int i = 0; i < count; i++) {
        out.writeUnary(random().nextInt(longest + 1));
      }
      int fields = out.size();
      for (int i = 0; i < count; i++) {
        out.write(random().nextInt() >>> 1, 31);
      }
      byte[] bytes = new BitReader(out.toByteArray()).bytes();
      int base = random().nextInt();

      assertAgree(count, (kernels, values) -> kernels.unpack(bytes, bit, k + 1, values, count));
      assertAgree(
          count + 1, (kernels, values) -> kernels.unaryEnds(bytes, bit, base, values, count));
      assertAgree(
          count,
          (kernels, values) -> {
            kernels.unaryEnds(bytes, bit, 0, values, count);
            kernels.gammaValues(bytes, fields, k, values, count);
          });
      assertAgree(
          count + 1,
          (kernels, values) -> {
            kernels.unaryEnds(bytes, bit, 0, values, count);
            kernels.riceValues(bytes, fields, k, values, count);
            kernels.runningSums(base, values, count);
          });

      assertAgree(
          count + 1,
          (kernels, values) -> {
            kernels.unaryEnds(bytes, bit, 0, values, count);
            kernels.riceSums(bytes, fields, k, base, values, count);
          });

      int[] ends = Kernels.newBuffer(count);
      scalar.unaryEnds(bytes, bit, 0, ends, count);
      int from = random().nextInt(count + 1);
      int target = random().nextInt(ends[count] + 1);
      assertEquals(
          scalar.firstAtLeast(ends, from, target), Kernels.BEST.firstAtLeast(ends, from, target));
      Arrays.setAll(ends, i -> -ends[i]);
      assertEquals(
          scalar.firstAtMost(ends, from, -target), Kernels.BEST.firstAtMost(ends, from, -target));
    }
  }

  private void assertAgree(int count, BiConsumer<Kernels, int[]> decode) {
    int[] expected = Kernels.newBuffer(count);
    int[] actual = Kernels.newBuffer(count);
    Arrays.fill(actual, random().nextInt());
    decode.accept(scalar, expected);
    decode.accept(Kernels.BEST, actual);
    assertArrayEquals(Arrays.copyOf(expected, count), Arrays.copyOf(actual, count));
  }
}
