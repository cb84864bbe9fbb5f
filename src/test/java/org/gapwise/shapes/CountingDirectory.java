package org.gapwise.shapes;

import java.io.IOException;
import java.util.BitSet;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * Counts the bytes that are read from the files of a postings format, and the pages they are on.
 */
final class CountingDirectory extends FilterDirectory {
  private static final int PAGE_BITS = 12;

  private final String format;

  /** The pages of all files, one file after another. It is as large as it must be, to be free. */
  private final BitSet pages = new BitSet(1 << 18);

  private long nextFile;
  private long bytes;

  CountingDirectory(Directory in, String format) {
    super(in);
    this.format = format;
  }

  /** Returns the bytes read since the last call. */
  long takeBytes() {
    long count = bytes;
    bytes = 0;
    return count;
  }

  /** Returns the different pages touched since the last call. */
  long takePages() {
    long count = pages.cardinality();
    pages.clear();
    return count;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    IndexInput file = in.openInput(name, context);
    if (!name.contains(format)) {
      return file;
    }
    long start = nextFile;
    nextFile += ((file.length() >>> PAGE_BITS) + 1) << PAGE_BITS;
    return new Counted(file, start);
  }

  /** Every other way to read, at random too, comes down to the two here. */
  private final class Counted extends IndexInput {
    private final IndexInput file;
    private final long start;

    Counted(IndexInput file, long start) {
      super(format);
      this.file = file;
      this.start = start;
    }

    private void count(int length) {
      long at = start + file.getFilePointer();
      bytes += length;
      if (length > 0) {
        pages.set((int) (at >>> PAGE_BITS), (int) ((at + length - 1) >>> PAGE_BITS) + 1);
      }
    }

    @Override
    public byte readByte() throws IOException {
      count(1);
      return file.readByte();
    }

    @Override
    public void readBytes(byte[] target, int offset, int length) throws IOException {
      count(length);
      file.readBytes(target, offset, length);
    }

    @Override
    public long getFilePointer() {
      return file.getFilePointer();
    }

    @Override
    public void seek(long pointer) throws IOException {
      file.seek(pointer);
    }

    @Override
    public long length() {
      return file.length();
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new Counted(file.slice(description, offset, length), start + offset);
    }

    @Override
    public IndexInput clone() {
      return new Counted(file.clone(), start);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
