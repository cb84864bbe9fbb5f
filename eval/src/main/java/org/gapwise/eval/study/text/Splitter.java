package org.gapwise.eval.study.text;

import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.apache.lucene.util.UnicodeUtil.UTF8CodePoint;

/** Cuts UTF-8 text into symbols, which come from its alphabets in turn. */
enum Splitter {
  /** Each code point is a symbol. */
  CHARACTERS(1) {
    @Override
    int end(BytesRef text, int from, int alphabet, UTF8CodePoint next) {
      return from + UnicodeUtil.codePointAt(text.bytes, from, next).numBytes;
    }
  },

  /**
   * A word of letters and digits, then the separator up to the next word. Either may be empty. An
   * ideograph ends its word, because such scripts have no spaces.
   */
  WORDS(2) {
    @Override
    int end(BytesRef text, int from, int alphabet, UTF8CodePoint next) {
      int end = from;
      while (end < text.offset + text.length && end - from < MAX_SYMBOL_BYTES) {
        int c = UnicodeUtil.codePointAt(text.bytes, end, next).codePoint;
        if (Character.isLetterOrDigit(c) != (alphabet == 0)) {
          break;
        }
        end += next.numBytes;
        if (Character.isIdeographic(c)) {
          break;
        }
      }
      return end;
    }
  };

  /** A longer run is cut, with an empty symbol of the other alphabet between its pieces. */
  private static final int MAX_SYMBOL_BYTES = 255;

  /** Receives symbols, in a buffer that is reused. */
  interface Sink {
    void accept(int alphabet, BytesRef symbol);
  }

  final int alphabets;

  Splitter(int alphabets) {
    this.alphabets = alphabets;
  }

  abstract int end(BytesRef text, int from, int alphabet, UTF8CodePoint next);

  /** Hands the symbols to the sink, and returns how many there were. */
  int split(BytesRef text, Sink sink) {
    BytesRef symbol = new BytesRef(text.bytes, text.offset, 0);
    UTF8CodePoint next = new UTF8CodePoint();
    int count = 0;
    for (; symbol.offset < text.offset + text.length; count++) {
      int alphabet = count % alphabets;
      symbol.length = end(text, symbol.offset, alphabet, next) - symbol.offset;
      sink.accept(alphabet, symbol);
      symbol.offset += symbol.length;
    }
    return count;
  }
}
