package org.gapwise.eval.corpus.decode;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;

/**
 * Undoes gzip, xz, bzip2 and zstd, which it tells by their first bytes and not by a file's name.
 */
final class Decompression {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TAR_HEADER_BYTES = 512;

  /** What {@code zstd --long=31} writes, as large public dumps do. */
  private static final int LARGEST_ZSTD_WINDOW_LOG = 31;

  private Decompression() {}

  /** The content of the stream, with support for {@code mark}. */
  static InputStream open(InputStream raw, String name) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
    byte[] head = peek(in, TAR_HEADER_BYTES);
    if (GzipCompressorInputStream.matches(head, head.length)) {
      return open(
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get(),
          name);
    } else if (XZCompressorInputStream.matches(head, head.length)) {
      return open(
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get(),
          name);
    } else if (isBzip2(head)) {
      return open(new BZip2CompressorInputStream(in, true), name);
    } else if (TarArchiveInputStream.matches(head, head.length)
        || ZipArchiveInputStream.matches(head, head.length)) {
      throw new NotText(name + " is an archive or a workbook; unpack it, or save it as CSV");
    } else if (ZstdUtils.matches(head, head.length)) {
      return open(new ZstdInputStream(in).setLongMax(LARGEST_ZSTD_WINDOW_LOG), name);
    }
    return in;
  }

  /** Up to {@code count} bytes from the start of what is left, without consuming them. */
  static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  /** The signature alone is three letters that a text could start with, so a block must follow. */
  private static boolean isBzip2(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).matches("(?s)BZh[1-9](1AY&SY|\027rE8P).*");
  }
}
