package org.gapwise.terms;

import java.util.Arrays;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/**
 * Relates each of a sorted series of terms to the one before it, as {@link TermBlock} stores it.
 */
final class FrontCoder {
  private final BytesRefBuilder last = new BytesRefBuilder();
  private int termsPerBlock;
  private long count;
  private int entry;
  private int prefix;
  private int step;

  /** Starts on a field that has this many terms in a block. */
  void start(int blockTerms) {
    termsPerBlock = blockTerms;
    count = 0;
    entry = -1;
    last.clear();
  }

  void add(BytesRef term) {
    int differs =
        Arrays.mismatch(
            last.bytes(), 0, last.length(), term.bytes, term.offset, term.offset + term.length);
    prefix = Math.max(0, differs);
    step = 0;
    if (prefix < Math.min(last.length(), term.length)) {
      step = (term.bytes[term.offset + prefix] & 0xFF) - (last.byteAt(prefix) & 0xFF);
    }
    if (count > 0 && (differs < 0 || step < 0 || prefix == term.length)) {
      throw new IllegalArgumentException("terms out of order: " + term + " after " + last.get());
    }
    count++;
    entry = entry + 1 == termsPerBlock ? 0 : entry + 1;
    // A search enters a block knowing the prefix, from the separator, but not the term before.
    if (startsBlock()) {
      step = 0;
    }
    last.copyBytes(term);
  }

  /** Returns the number of terms added. */
  long count() {
    return count;
  }

  /** Returns the term added last. */
  BytesRef term() {
    return last.get();
  }

  boolean startsBlock() {
    return entry == 0;
  }

  int prefix() {
    return prefix;
  }

  int step() {
    return step;
  }

  /** Returns the index of the first byte that neither the prefix nor the step gives. */
  int restStart() {
    return step == 0 ? prefix : prefix + 1;
  }
}
