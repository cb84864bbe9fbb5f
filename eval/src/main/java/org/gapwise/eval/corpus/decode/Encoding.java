package org.gapwise.eval.corpus.decode;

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
  private static final char ESCAPE = 0x1b;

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

  /** Whether the start of a stream, in its encoding, is no text of any kind. */
  static boolean isBinary(InputStream in, Charset charset) throws IOException {
    String head = new String(Decompression.peek(in, SAMPLE_BYTES), charset);
    long controls =
        head.chars().filter(c -> c < ' ' && c != ESCAPE && !Character.isWhitespace(c)).count();
    return head.indexOf(0) >= 0 || head.startsWith("%PDF-") || controls > head.length() / 10 + 1;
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
