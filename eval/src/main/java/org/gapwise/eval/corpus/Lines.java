package org.gapwise.eval.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.gapwise.eval.console.Table;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;

/** The numbered lines of one file, decompressed and decoded, with a look ahead. */
final class Lines {
  /** The most that one line, or one record of several lines, may hold. */
  static final int MAX_RECORD_CHARS = 32_000_000;

  static final String TOO_LONG =
      "a record is longer than the limit of " + Table.count(MAX_RECORD_CHARS) + " characters";

  private static final int SAMPLE_LINES = 500;
  private static final int SAMPLE_CHARS = 1 << 20;

  private final String name;
  private final LineDecoder decoder;
  private final List<String> ahead = new ArrayList<>();
  private int taken;
  private long number;

  Lines(InputStream raw, String name, @Nullable Charset encoding) throws IOException {
    InputStream in = Decompression.open(raw, name);
    this.name = name;
    this.decoder = new LineDecoder(in, name, Encoding.of(in, encoding));
  }

  static UserError error(String name, long line, String problem) {
    return new UserError(name + ", line " + line + ": " + problem);
  }

  String name() {
    return name;
  }

  /** The number of the line that {@link #next} last returned, from 1. */
  long number() {
    return number;
  }

  void allowLatin1() {
    decoder.allowLatin1();
  }

  @Nullable String next() throws IOException {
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

  @Nullable String nextNotBlank() throws IOException {
    String line = next();
    while (line != null && line.isBlank()) {
      line = next();
    }
    return line;
  }

  /** The line that {@link #next} will return after {@code distance} others. */
  @Nullable String peek(int distance) throws IOException {
    while (taken + distance >= ahead.size()) {
      String line = decoder.next();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(taken + distance);
  }

  /** Consumes blank lines and shows the one after them, stripped; empty if there is none. */
  String opening() throws IOException {
    for (String line = peek(0); line != null; line = peek(0)) {
      if (!line.isBlank()) {
        return line.strip();
      }
      next();
    }
    return "";
  }

  /** Enough of the lines to come to tell the file's layout. They are not consumed. */
  List<String> sample() throws IOException {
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
  void append(StringBuilder record, String line, long start) {
    if (record.length() + line.length() > MAX_RECORD_CHARS) {
      throw error(start, TOO_LONG);
    }
    record.append(line).append('\n');
  }

  UserError error(long line, String problem) {
    return error(name, line, problem);
  }
}
