package org.gapwise.bits;

import java.io.EOFException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.AlreadyClosedException;

/**
 * Names the file behind a decoder's failure. Decoders leave most checks to the JVM, whose
 * exceptions know nothing of files; catching those costs no time until one is thrown.
 */
public final class Damage {
  private Damage() {}

  /**
   * Returns the exception to throw for a failure while decoding {@code files}.
   *
   * @param failure an unchecked exception or the end of a file; it is thrown as it is unless wrong
   *     bytes can cause it, for a host may give up a shard that it is told is corrupt
   */
  public static CorruptIndexException in(Object files, Exception failure) {
    boolean fromBytes =
        failure instanceof EOFException
            || failure instanceof IndexOutOfBoundsException
            || failure instanceof NegativeArraySizeException
            || failure instanceof ArithmeticException
            || failure instanceof IllegalArgumentException
            || (failure instanceof IllegalStateException
                && !(failure instanceof AlreadyClosedException));
    if (!fromBytes) {
      throw (RuntimeException) failure;
    }
    return new CorruptIndexException("cannot decode: " + failure, files.toString(), failure);
  }
}
