package org.gapwise.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;

/** Prints "stalled" and waits to be killed, once a file of some kind has so many bytes. */
public final class StallingDirectory extends FilterDirectory {
  private final String extension;
  private final long limit;

  public StallingDirectory(Path path, String extension, long limit) throws IOException {
    super(FSDirectory.open(path));
    this.extension = extension;
    this.limit = limit;
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    return new FilterIndexOutput(name, name, in.createOutput(name, context)) {
      @Override
      public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
        out.writeBytes(bytes, offset, length);
        while (name.endsWith(extension) && getFilePointer() > limit) {
          System.out.println("stalled");
          LockSupport.park();
        }
      }
    };
  }
}
