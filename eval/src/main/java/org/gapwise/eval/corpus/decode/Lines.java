package org.gapwise.eval.corpus.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** The numbered lines of one file, decompressed and decoded, with a look ahead. */
public final class Lines {
  /** The most that one line, or one record of several lines, may hold. */
  public static final int MAX_RECORD_CHARS = 32_000_000;

  static final String TOO_LONG =
      "a record is longer than the limit of " + Table.count(MAX_RECORD_CHARS) + " characters";

  private static final int SAMPLE_LINES = 500;
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int START_CHARS = 256;

  private final String name;
  private final LineDecoder decoder;
  private final List<String> ahead = new ArrayList<>();
  private final Deque<String> piecesAhead = new ArrayDeque<>();
  private boolean inLine;
  private int taken;
  private long number;

  public Lines(InputStream raw, String name, @Nullable Charset encoding) throws IOException {
    InputStream in = Decompression.open(raw, name);
    Charset charset = Encoding.of(in, encoding);
    if (Encoding.isBinary(in, charset)) {
      throw new NotText(name + " is not text, or it needs --encoding UTF-16");
    }
    this.name = name;
    this.decoder = new LineDecoder(in, name, charset);
  }

  static UserError error(String name, long line, String problem) {
    return new UserError(name + ", line " + line + ": " + problem);
  }

  public String name() {
    return name;
  }

  /** The number of the line that {@link #next} last returned, from 1. */
  public long number() {
    return number;
  }

  public void allowLatin1() {
    decoder.allowLatin1();
  }

  public @Nullable String next() throws IOException {
    String line = peek(0);
    if (line != null) {
      number++;
      if (++taken == ahead.size()) {
        ahead.clear();
        taken = 0;
      }
    }
    return line;
  }

  public @Nullable String nextNotBlank() throws IOException {
    String line = next();
    while (line != null && line.isBlank()) {
      line = next();
    }
    return line;
  }

  /** The line that {@link #next} will return after {@code distance} others. */
  public @Nullable String peek(int distance) throws IOException {
    while (taken + distance >= ahead.size()) {
      String line = assemble(number + ahead.size() - taken + 1);
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(taken + distance);
  }

  /**
   * The first characters of the file, from the first that is not blank. Unlike a line, they can be
   * looked at in a file that is one line of gigabytes. Nothing may have been read before.
   */
  public String start() throws IOException {
    StringBuilder start = new StringBuilder(String.join("", piecesAhead).stripLeading());
    while (start.length() < START_CHARS && piecesAhead.size() < SAMPLE_LINES) {
      String piece = decoder.next();
      if (piece == null) {
        break;
      }
      piecesAhead.add(piece);
      start.append(start.isEmpty() ? piece.stripLeading() : piece);
    }
    return start.toString();
  }

  /** The next line with its line break, or as much of it as is at hand; null after the last. */
  @Nullable String nextPiece() throws IOException {
    if (taken < ahead.size()) {
      return next() + "\n";
    }
    String piece = piece();
    if (piece != null) {
      number += inLine ? 0 : 1;
      inLine = !piece.endsWith("\n");
    }
    return piece;
  }

  /** Whether only blanks follow what {@link #nextPiece} has returned. */
  boolean exhausted() throws IOException {
    if (!Stream.concat(ahead.stream().skip(taken), piecesAhead.stream())
        .allMatch(String::isBlank)) {
      return false;
    }
    for (String piece = decoder.next(); piece != null; piece = decoder.next()) {
      piecesAhead.add(piece);
      if (!piece.isBlank()) {
        return false;
      }
    }
    return true;
  }

  /** Consumes blank lines and shows the one after them, stripped; empty if there is none. */
  public String opening() throws IOException {
    for (String line = peek(0); line != null; line = peek(0)) {
      if (!line.isBlank()) {
        return line.strip();
      }
      next();
    }
    return "";
  }

  /** Enough of the lines to come to tell the file's layout. They are not consumed. */
  public List<String> sample() throws IOException {
    List<String> sample = new ArrayList<>();
    long chars = 0;
    for (String line = peek(0); line != null; line = peek(sample.size())) {
      sample.add(line);
      chars += line.length();
      if (sample.size() == SAMPLE_LINES || chars > SAMPLE_CHARS) {
        break;
      }
    }
    return sample;
  }

  /** Adds a line to a record that began at line {@code start}, unless that makes it too long. */
  public void append(StringBuilder record, String line, long start) {
    if (record.length() + line.length() > MAX_RECORD_CHARS) {
      throw error(start, TOO_LONG);
    }
    record.append(line).append('\n');
  }

  public UserError error(long line, String problem) {
    return error(name, line, problem);
  }

  /** The error for a record that has been read past. */
  public BadRecord badRecord(long line, String problem) {
    return new BadRecord(name + ", line " + line + ": " + problem);
  }

  private @Nullable String assemble(long lineNumber) throws IOException {
    StringBuilder line = new StringBuilder();
    for (String piece = piece(); piece != null; piece = piece()) {
      boolean ends = piece.endsWith("\n");
      line.append(piece, 0, piece.length() - (ends ? 1 : 0));
      if (line.length() > MAX_RECORD_CHARS) {
        throw error(lineNumber, TOO_LONG);
      } else if (ends) {
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private @Nullable String piece() throws IOException {
    return piecesAhead.isEmpty() ? decoder.next() : piecesAhead.poll();
  }
}
