package org.gapwise.eval.corpus.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into pieces of lines. A BufferedReader will not do: it cannot bound a line, and it
 * decodes ahead, so it cannot say which line a bad byte is in.
 */
final class LineDecoder {
  private static final int BUFFER_SIZE = 1 << 14;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char ESCAPE = 0x1b;

  private final InputStream in;
  private final String name;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private long number = 1;
  private boolean endOfInput;
  private boolean afterCarriageReturn;
  private boolean inLine;
  private boolean latin1Fallback;

  LineDecoder(InputStream in, String name, Charset charset) {
    this.in = in;
    this.name = name;
    this.decoder = charset.newDecoder();
  }

  /** From here on, takes bytes that are not UTF-8 as ISO-8859-1, for a format that is in it. */
  void allowLatin1() {
    latin1Fallback = decoder.charset().equals(StandardCharsets.UTF_8);
  }

  /**
   * The next piece of a line, or null after the last. It has no byte-order mark, and ends in {@code
   * \n} if a line break of any kind follows it.
   */
  @Nullable String next() throws IOException {
    while (chars.hasRemaining() || decode()) {
      char[] buffer = chars.array();
      int start = chars.position();
      if (afterCarriageReturn && buffer[start] == '\n') {
        start++;
      }
      afterCarriageReturn = false;
      // Files that were joined end to end have marks further down, too.
      while (!inLine && start < chars.limit() && buffer[start] == BYTE_ORDER_MARK) {
        start++;
      }
      int end = start;
      while (end < chars.limit() && buffer[end] != '\n' && buffer[end] != '\r') {
        if (buffer[end++] == 0) {
          throw error("a zero byte: this is not text, or it needs --encoding UTF-16");
        }
      }
      boolean ends = end < chars.limit();
      if (ends) {
        afterCarriageReturn = buffer[end] == '\r';
        buffer[end++] = '\n';
      }
      chars.position(end);
      if (end > start) {
        return finish(new String(buffer, start, end - start), ends);
      }
    }
    return null;
  }

  private String finish(String piece, boolean endsLine) {
    // ISO-2022 is the one legacy family whose bytes are all valid UTF-8.
    if (piece.indexOf(ESCAPE) >= 0 && piece.contains(ESCAPE + "$B")) {
      throw error("this looks like ISO-2022-JP; name it with --encoding");
    }
    inLine = !endsLine;
    number += endsLine ? 1 : 0;
    return piece;
  }

  /** Refills the characters. A bad byte is reported only when all before it has been taken. */
  private boolean decode() throws IOException {
    chars.clear();
    while (chars.position() == 0) {
      CoderResult result = decoder.decode(bytes, chars, endOfInput);
      if (chars.position() > 0 || (result.isUnderflow() && endOfInput)) {
        break;
      } else if (result.isUnderflow()) {
        readBytes();
      } else if (latin1Fallback) {
        chars.put((char) (bytes.get() & 0xff));
      } else {
        throw error(
            "not valid "
                + decoder.charset()
                + "; name the file's encoding, as with --encoding windows-1252");
      }
    }
    return chars.flip().hasRemaining();
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    endOfInput = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  private UserError error(String problem) {
    return Lines.error(name, number, problem);
  }
}
