package org.gapwise.eval.corpus;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Works out a file's encoding from what the file marks. Code pages are never guessed. */
final class Encoding {
  // UTF-32LE comes first, since its mark starts with UTF-16LE's.
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE,
          ByteOrderMark.UTF_8);

  private static final int SAMPLE_BYTES = 4096;

  private Encoding() {}

  /** What a byte-order mark says, else what the user said, else UTF-16 by its zeros, else UTF-8. */
  static Charset of(InputStream in, @Nullable Charset stated) throws IOException {
    byte[] head = Decompression.peek(in, SAMPLE_BYTES);
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(head, mark)) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    if (stated != null && !stated.name().equals("UTF-16")) {
      return stated;
    }
    // In UTF-16, every space, digit and line break has a zero in its high byte.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    int enough = Math.max(1, head.length / 16);
    if (zeros[1] > 4 * zeros[0] && (stated != null || zeros[1] > enough)) {
      return UTF_16LE;
    }
    return stated != null || (zeros[0] > 4 * zeros[1] && zeros[0] > enough) ? UTF_16BE : UTF_8;
  }

  private static boolean startsWith(byte[] head, ByteOrderMark mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (i == head.length || (head[i] & 0xff) != mark.get(i)) {
        return false;
      }
    }
    return true;
  }
}
