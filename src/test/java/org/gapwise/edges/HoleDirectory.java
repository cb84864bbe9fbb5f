package org.gapwise.edges;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;

/** Makes the data of all files but the metadata seem to lie behind a hole of gigabytes. */
final class HoleDirectory extends FilterDirectory {
  private final long hole;

  HoleDirectory(long hole) {
    super(new ByteBuffersDirectory());
    this.hole = hole;
  }

  @Override
  public IndexOutput createOutput(String name, IOContext context) throws IOException {
    return new FilterIndexOutput(name, name, in.createOutput(name, context)) {
      @Override
      public long getFilePointer() {
        return out.getFilePointer() + (name.endsWith(".gwm") ? 0 : hole);
      }
    };
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput file = in.openInput(name, context);
    return name.endsWith(".gwm") ? file : new Shifted(file);
  }

  private final class Shifted extends FilterIndexInput {
    Shifted(IndexInput file) {
      super(file.toString(), file);
    }

    @Override
    public long getFilePointer() {
      return in.getFilePointer() + hole;
    }

    @Override
    public void seek(long pointer) throws IOException {
      in.seek(pointer == 0 ? 0 : pointer - hole);
    }

    @Override
    public long length() {
      return in.length() + hole;
    }

    @Override
    public void prefetch(long offset, long length) throws IOException {
      in.prefetch(offset - hole, length);
    }

    @Override
    public IndexInput clone() {
      return new Shifted(in.clone());
    }
  }
}
