package org.gapwise.compat;

import java.io.IOException;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;

/** What Lucene can be told about how files will be read. */
public final class Inputs {
  private Inputs() {}

  /** Returns the context for opening the term index. */
  public static IOContext forIndex(IOContext context) {
    return LuceneLine.HAS_HINTS
        ? Hints.forIndex(context)
        : OlderReleases.withReadAdvice(context, "RANDOM_PRELOAD");
  }

  /** Returns the context for opening a file of terms or postings. */
  public static IOContext forPostings(IOContext context) {
    return LuceneLine.HAS_HINTS
        ? Hints.forPostings(context)
        : OlderReleases.withReadAdvice(context, "NORMAL");
  }

  /** Returns the context for opening a file of stored documents. */
  public static IOContext forDocuments(IOContext context) {
    return LuceneLine.HAS_HINTS
        ? Hints.forDocuments(context)
        : OlderReleases.withReadAdvice(context, "RANDOM");
  }

  /** Starts loading {@code length} bytes at {@code offset} in the background. */
  public static void prefetch(IndexInput in, long offset, long length) throws IOException {
    in.prefetch(offset, length);
  }

  /** Starts loading the page at {@code offset} in the background. */
  public static void prefetch(IndexInput in, long offset) throws IOException {
    in.prefetch(offset, 1);
  }

  /** Copies the {@code length} bytes at {@code offset} into an array. */
  public static void readBytes(RandomAccessInput in, long offset, byte[] to, int at, int length)
      throws IOException {
    in.readBytes(offset, to, at, length);
  }
}
