package org.gapwise.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;

/**
 * A kind of input: some segments of documents, whose fields are all filled alike.
 *
 * @param tokens the tokens of each field of each document
 * @param terms how many terms of the vocabulary a field picks from
 */
record Shape(
    int segments,
    int docs,
    int fields,
    int tokens,
    Vocabulary vocabulary,
    int terms,
    Pick pick,
    Detail detail) {

  /** How tokens pick their terms. */
  enum Pick {
    /** Each the next, starting over after the last. */
    IN_TURN,
    /** A run of neighbours, from a random one on. */
    RUN,
    EVENLY,
    /** Few terms often and most of them rarely. */
    SKEWED,
    /** Neighbouring documents the same few. */
    IN_BURSTS
  }

  /**
   * What is indexed besides the documents.
   *
   * @param amount each token's frequency or, with positions, its distance from the one before
   * @param payload each token's bytes of payload
   */
  record Detail(IndexOptions options, boolean norms, Spread amount, Spread payload) {
    static final Detail KEYWORDS =
        new Detail(IndexOptions.DOCS, false, Spread.always(1), Spread.always(0));

    boolean hasPositions() {
      return options.compareTo(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) >= 0;
    }
  }

  static String fieldName(int field) {
    return "field" + field;
  }

  List<Field> document(int doc) {
    FieldType type = new FieldType();
    type.setIndexOptions(detail.options);
    type.setOmitNorms(!detail.norms);
    List<Field> document = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      document.add(new Field(fieldName(field), new Tokens(doc, field), type));
    }
    return document;
  }

  /** Returns the terms of a document's field, in order. */
  List<BytesRef> terms(int doc, int field) {
    SplittableRandom random = new SplittableRandom((long) doc * fields + field);
    int first = random.nextInt(terms);
    List<BytesRef> all = new ArrayList<>();
    for (int i = 0; i < tokens; i++) {
      int rank =
          switch (pick) {
            case IN_TURN -> doc * tokens + i;
            case RUN -> first + i;
            case EVENLY -> random.nextInt(terms);
            case SKEWED -> (int) StrictMath.pow(terms + 1, random.nextDouble()) - 1;
            case IN_BURSTS -> doc / 50 * tokens + random.nextInt(2 * tokens);
          };
      all.add(vocabulary.term().apply(field * terms + rank % terms));
    }
    return all;
  }

  private final class Tokens extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final List<BytesRef> all;
    private final SplittableRandom random;
    private int next;
    private int offset;

    Tokens(int doc, int field) {
      all = terms(doc, field);
      random = new SplittableRandom(~((long) doc * fields + field));
    }

    @Override
    public boolean incrementToken() {
      if (next == all.size()) {
        return false;
      }
      clearAttributes();
      BytesRef text = all.get(next++);
      term.setBytesRef(text);
      int amount = detail.amount.next().applyAsInt(random);
      if (detail.hasPositions()) {
        step.setPositionIncrement(amount);
        offsets.setOffset(offset, offset + text.length);
        offset += text.length + amount;
        byte[] bytes = new byte[detail.payload.next().applyAsInt(random)];
        random.nextBytes(bytes);
        payload.setPayload(bytes.length == 0 ? null : new BytesRef(bytes));
      } else if (detail.options == IndexOptions.DOCS_AND_FREQS) {
        frequency.setTermFrequency(amount);
      }
      return true;
    }
  }
}
