package org.gapwise.eval.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import org.apache.lucene.util.IOSupplier;
import org.gapwise.eval.console.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * Lets a pipe be read many times. What the first reader takes is kept in scratch space, until the
 * JVM ends, and no more of the pipe is taken than a reader asks for.
 */
final class Replay {
  private final IOSupplier<InputStream> opener;
  private @Nullable InputStream pipe;
  private @Nullable RandomAccessFile kept;

  Replay(IOSupplier<InputStream> opener) {
    this.opener = opener;
  }

  /** A stream from the pipe's first byte. */
  InputStream open() {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = readAt(position, buffer, offset, length);
        position += Math.max(0, count);
        return count;
      }
    };
  }

  private synchronized int readAt(long position, byte[] buffer, int offset, int length)
      throws IOException {
    if (pipe == null || kept == null) {
      pipe = opener.get();
      kept = new RandomAccessFile(Scratch.create().root().resolve("input").toFile(), "rw");
    }
    kept.seek(position);
    if (position < kept.length()) {
      return kept.read(buffer, offset, length);
    }
    int count = pipe.read(buffer, offset, length);
    kept.write(buffer, offset, Math.max(0, count));
    return count;
  }
}
