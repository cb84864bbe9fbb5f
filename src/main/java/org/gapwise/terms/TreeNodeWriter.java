package org.gapwise.terms;

import static org.gapwise.terms.TreeNode.FANOUT;
import static org.gapwise.terms.TreeNode.INLINE_BYTES;
import static org.gapwise.terms.TreeNode.WIDTH_BITS;

import java.io.IOException;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.bits.BitWriter;
import org.gapwise.bits.Words;

/** Writes the nodes of one level, as {@link TreeNode} reads them. */
final class TreeNodeWriter {
  private final BytesRefBuilder first = new BytesRefBuilder();
  private final BytesRefBuilder last = new BytesRefBuilder();
  private final BytesRef tails = new BytesRef();
  private final BitWriter bits = new BitWriter();
  private final int[] shared = new int[FANOUT];
  private final byte[] nextBytes = new byte[FANOUT];
  private final int[] tailEnds = new int[FANOUT];
  private final long[] pointers = new long[FANOUT];
  private int size;

  /** Returns the bits of a key, in a node whose separators share this few and this many bytes. */
  static int keyWidth(int leastShared, int mostShared) {
    return Words.width(mostShared - leastShared) + Byte.SIZE;
  }

  /** Returns the number of children added since the last node was written. */
  int size() {
    return size;
  }

  /** Returns the first child's separator, which is the node's. */
  BytesRef separator() {
    return first.get();
  }

  long firstPointer() {
    return pointers[0];
  }

  void add(BytesRef separator, long pointer) {
    if (size == 0) {
      first.copyBytes(separator);
      tails.length = 0;
    } else {
      shared[size] = Prefixes.shared(last.get(), separator);
      int next = separator.offset + shared[size];
      nextBytes[size] = separator.bytes[next];
      Buffers.append(separator.bytes, next + 1, separator.length - shared[size] - 1, tails);
      tailEnds[size] = tails.length;
    }
    pointers[size++] = pointer;
    last.copyBytes(separator);
  }

  void clear() {
    size = 0;
  }

  /** Writes a node over the children. */
  void write(IndexOutput out) throws IOException {
    int most = size == 1 ? 0 : shared[1];
    int least = most;
    for (int i = 2; i < size; i++) {
      most = Math.max(most, shared[i]);
      least = Math.min(least, shared[i]);
    }
    int endWidth = Words.width(tails.length);
    int pointerWidth = Words.width(pointers[size - 1] - pointers[0]);

    bits.clear();
    bits.writeGamma(pointers[0]);
    bits.writeGamma(least);
    bits.writeGamma(most - least);
    bits.write(endWidth, WIDTH_BITS);
    bits.write(pointerWidth, WIDTH_BITS);
    for (int i = 1; i < size; i++) {
      bits.write((most - shared[i]) << 8 | (nextBytes[i] & 0xFF), keyWidth(least, most));
    }
    for (int i = 1; i < size; i++) {
      bits.write(tailEnds[i], endWidth);
    }
    for (int i = 1; i < size; i++) {
      bits.write(pointers[i] - pointers[0], pointerWidth);
    }

    out.writeVInt(bits.byteSize() + (tails.length <= INLINE_BYTES ? tails.length : 0));
    bits.writeTo(out);
    out.writeBytes(tails.bytes, tails.length);
  }
}
