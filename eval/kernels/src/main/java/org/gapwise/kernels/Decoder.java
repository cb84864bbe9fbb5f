package org.gapwise.kernels;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import me.lemire.integercompression.BinaryPacking;
import me.lemire.integercompression.FastPFOR;
import me.lemire.integercompression.IntWrapper;
import me.lemire.integercompression.IntegerCODEC;
import org.apache.lucene.codecs.lucene104.ForUtil;
import org.apache.lucene.codecs.lucene104.PostingIndexInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.codes.Coder;
import org.gapwise.codes.Codes;
import org.gapwise.codes.IntCode;
import org.gapwise.codes.Run;

/**
 * Turns one stored block of gaps into documents. Gapwise and Lucene read a memory-mapped file, as
 * they do in a search; JavaFastPFOR can only read the heap.
 */
interface Decoder {
  /** The gaps in a block, in all three libraries. */
  int SIZE = ForUtil.BLOCK_SIZE;

  /** Decodes a block into {@code docs}, and returns its last document, counted from 0. */
  int decode(int block, int[] docs) throws IOException;

  /** Stores blocks of gaps less one in the named way. The file stays open for the JVM's life. */
  static Decoder of(String name, int[][] blocks, Directory directory) throws IOException {
    return switch (name) {
      case "lucene" -> lucene(blocks, directory);
      case "fastpfor" -> javaFastPfor(blocks, new FastPFOR());
      case "binarypacking" -> javaFastPfor(blocks, new BinaryPacking());
      default ->
          gapwise(
              blocks,
              Codes.all().stream().filter(code -> code.name().equals(name)).findAny().orElseThrow(),
              directory);
    };
  }

  private static Decoder gapwise(int[][] blocks, IntCode code, Directory directory)
      throws IOException {
    long[] starts = new long[blocks.length + 1];
    try (IndexOutput out = directory.createOutput("blocks", IOContext.DEFAULT)) {
      for (int i = 0; i < blocks.length; i++) {
        BitWriter bits = new BitWriter();
        Coder.always(code).write(blocks[i], SIZE, bits);
        bits.writeTo(out);
        starts[i + 1] = out.getFilePointer();
      }
    }
    IndexInput in = directory.openInput("blocks", IOContext.DEFAULT);
    BitReader bits = new BitReader();
    return (block, docs) -> {
      in.seek(starts[block]);
      bits.load(in, starts[block + 1] - starts[block]);
      Run.readSums(bits, 0, docs, SIZE);
      return docs[SIZE];
    };
  }

  private static Decoder lucene(int[][] blocks, Directory directory) throws IOException {
    long[] starts = new long[blocks.length];
    ForUtil packer = new ForUtil();
    try (IndexOutput out = directory.createOutput("blocks", IOContext.DEFAULT)) {
      for (int i = 0; i < blocks.length; i++) {
        int[] gaps = Arrays.stream(blocks[i]).map(gap -> gap + 1).toArray();
        int width = Codes.BINARY.parameter(gaps, SIZE);
        starts[i] = out.getFilePointer();
        out.writeByte((byte) width);
        pack(packer, gaps, width, out);
      }
    }
    IndexInput in = directory.openInput("blocks", IOContext.DEFAULT);
    PostingIndexInput unpacker = new PostingIndexInput(in, packer);
    return (block, docs) -> {
      in.seek(starts[block]);
      unpacker.decode(in.readByte(), docs);
      return sum(docs);
    };
  }

  /** Lucene opens its block decoder to benchmarks, but not its encoder. */
  private static void pack(ForUtil packer, int[] gaps, int width, DataOutput out)
      throws IOException {
    try {
      Method encode =
          ForUtil.class.getDeclaredMethod("encode", int[].class, int.class, DataOutput.class);
      encode.setAccessible(true);
      encode.invoke(packer, gaps, width, out);
    } catch (ReflectiveOperationException e) {
      throw new IOException("cannot pack a block as Lucene does", e);
    }
  }

  private static Decoder javaFastPfor(int[][] blocks, IntegerCODEC codec) {
    int[][] stored = new int[blocks.length][];
    for (int i = 0; i < blocks.length; i++) {
      int[] gaps = Arrays.stream(blocks[i]).map(gap -> gap + 1).toArray();
      int[] words = new int[4 * SIZE];
      IntWrapper length = new IntWrapper();
      codec.compress(gaps, new IntWrapper(), SIZE, words, length);
      stored[i] = Arrays.copyOf(words, length.get());
    }
    return (block, docs) -> {
      codec.uncompress(
          stored[block], new IntWrapper(), stored[block].length, docs, new IntWrapper());
      return sum(docs);
    };
  }

  private static int sum(int[] gaps) {
    int doc = 0;
    for (int i = 0; i < SIZE; i++) {
      doc += gaps[i];
      gaps[i] = doc;
    }
    return doc;
  }
}
