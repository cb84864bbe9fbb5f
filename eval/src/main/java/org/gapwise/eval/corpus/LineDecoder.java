package org.gapwise.eval.corpus;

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
 * Turns bytes into lines. A BufferedReader will not do: it cannot bound a line, and it decodes
 * ahead, so it cannot say which line a bad byte is in.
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

  /** The next line without its line break or a byte-order mark, or null after the last. */
  @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (chars.hasRemaining() || decode()) {
      char[] buffer = chars.array();
      int start = chars.position();
      if (afterCarriageReturn && buffer[start] == '\n') {
        start++;
      }
      afterCarriageReturn = false;
      int end = start;
      while (end < chars.limit() && buffer[end] != '\n' && buffer[end] != '\r') {
        if (buffer[end++] == 0) {
          throw error("a zero byte: this is not text, or it needs --encoding UTF-16");
        }
      }
      if (line.length() + (end - start) > Lines.MAX_RECORD_CHARS) {
        throw error(Lines.TOO_LONG);
      }
      line.append(buffer, start, end - start);
      if (end < chars.limit()) {
        afterCarriageReturn = buffer[end] == '\r';
        chars.position(end + 1);
        return finish(line);
      }
      chars.position(end);
    }
    return line.isEmpty() ? null : finish(line);
  }

  private String finish(StringBuilder builder) {
    // Files that were joined end to end have marks further down, too.
    int start = 0;
    while (start < builder.length() && builder.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    String line = builder.substring(start);
    // ISO-2022 is the one legacy family whose bytes are all valid UTF-8.
    if (line.indexOf(ESCAPE) >= 0 && line.contains(ESCAPE + "$B")) {
      throw error("this looks like ISO-2022-JP; name it with --encoding");
    }
    number++;
    return line;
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
