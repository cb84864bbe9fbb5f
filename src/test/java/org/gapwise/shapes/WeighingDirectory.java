package org.gapwise.shapes;

import java.io.IOException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/** Weighs the live heap now and then while a postings format writes, and when it has finished. */
final class WeighingDirectory extends FilterDirectory {
  private final String format;
  private final long interval;
  private long written;
  private boolean finished;
  private long peak;

  /** Weighs each time that {@code interval} more bytes were written. */
  WeighingDirectory(Directory in, String format, long interval) {
    super(in);
    this.format = format;
    this.interval = interval;
  }

  long peak() {
    return peak;
  }

  private void weigh() {
    written = 0;
    peak = Math.max(peak, Memory.live());
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    IndexOutput file = in.createOutput(name, context);
    if (!name.contains(format)) {
      return file;
    }
    return new FilterIndexOutput(name, name, file) {
      @Override
      public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
        written += length;
        if (written > interval) {
          weigh();
        }
        out.writeBytes(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        if (!finished) {
          finished = true;
          weigh();
        }
        out.close();
      }
    };
  }
}
