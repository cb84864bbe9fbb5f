package org.gapwise.kernels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.gapwise.bits.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time to turn a block of 256 geometrically distributed gaps into documents. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(BlockBenchmark.BLOCKS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class BlockBenchmark {
  /** Too many for the branch predictor to learn. */
  static final int BLOCKS = 2048;

  @Param({"rice", "gamma", "binary", "simple9", "lucene", "fastpfor", "binarypacking"})
  public String decoder;

  @Param("40")
  public int meanGap;

  private final int[] docs = Kernels.newBuffer(Decoder.SIZE);
  private Path folder;
  private Decoder blocks;

  /** For JMH. */
  public BlockBenchmark() {}

  /** Stores the blocks, and checks that they decode. */
  @Setup
  public void store() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[][] gaps = new int[BLOCKS][Decoder.SIZE];
    for (int[] block : gaps) {
      Arrays.setAll(block, i -> (int) (random.nextExponential() * meanGap));
    }
    folder = Files.createTempDirectory("gapwise-kernels");
    blocks = Decoder.of(decoder, gaps, new MMapDirectory(folder));
    for (int i = 0; i < BLOCKS; i++) {
      if (blocks.decode(i, docs) != Arrays.stream(gaps[i]).sum() + Decoder.SIZE) {
        throw new IllegalStateException(decoder + " decodes block " + i + " wrongly");
      }
    }
  }

  /** Removes the file. */
  @TearDown
  public void remove() throws IOException {
    IOUtils.rm(folder);
  }

  /**
   * With the Vector API for all that can use it. Our kernels turn to it only after some seconds.
   */
  @Benchmark
  @Warmup(iterations = 12, time = 1)
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public int vector() throws IOException {
    return decodeAll();
  }

  /** Without the Vector API. */
  @Benchmark
  @Fork(1)
  public int scalar() throws IOException {
    return decodeAll();
  }

  private int decodeAll() throws IOException {
    int sum = 0;
    for (int i = 0; i < BLOCKS; i++) {
      sum += blocks.decode(i, docs);
    }
    return sum;
  }
}
