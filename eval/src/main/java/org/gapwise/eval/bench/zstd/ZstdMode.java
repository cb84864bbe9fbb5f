package org.gapwise.eval.bench.zstd;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import org.apache.lucene.codecs.compressing.CompressionMode;
import org.apache.lucene.codecs.compressing.Compressor;
import org.apache.lucene.codecs.compressing.Decompressor;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Writes a block as the length of one zstd frame, and the frame. */
final class ZstdMode extends CompressionMode {
  private final int level;

  ZstdMode(int level) {
    this.level = level;
  }

  @Override
  public Compressor newCompressor() {
    return new Packer(level);
  }

  @Override
  public Decompressor newDecompressor() {
    return new Unpacker();
  }

  private static final class Packer extends Compressor {
    private final int level;

    Packer(int level) {
      this.level = level;
    }

    @Override
    public void compress(ByteBuffersDataInput in, DataOutput out) throws IOException {
      byte[] block = new byte[Math.toIntExact(in.length())];
      in.readBytes(block, 0, block.length);
      byte[] frame = Zstd.compress(block, level);
      out.writeVInt(frame.length);
      out.writeBytes(frame, frame.length);
    }

    @Override
    public void close() {}
  }

  private static final class Unpacker extends Decompressor {
    private byte[] frame = BytesRef.EMPTY_BYTES;
    private byte[] block = BytesRef.EMPTY_BYTES;

    @Override
    public void decompress(DataInput in, int blockLength, int offset, int length, BytesRef part)
        throws IOException {
      int frameLength = in.readVInt();
      frame = ArrayUtil.growNoCopy(frame, frameLength);
      in.readBytes(frame, 0, frameLength);
      block = ArrayUtil.growNoCopy(block, blockLength);
      if (Zstd.decompressByteArray(block, 0, blockLength, frame, 0, frameLength) != blockLength) {
        throw new CorruptIndexException("a zstd frame has the wrong length", in);
      }
      part.bytes = ArrayUtil.growNoCopy(part.bytes, length);
      System.arraycopy(block, offset, part.bytes, 0, length);
      part.offset = 0;
      part.length = length;
    }

    @Override
    public Decompressor clone() {
      return new Unpacker();
    }
  }
}
