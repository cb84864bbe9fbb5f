package org.gapwise.terms;

import java.io.IOException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.gapwise.postings.PostingsReader;
import org.jspecify.annotations.Nullable;

/** The dictionary of one field. */
public final class FieldTerms extends Terms {
  private final FieldInfo field;
  private final FieldMetadata metadata;
  private final int termsPerBlock;
  private final IndexInput indexFile;
  private final IndexInput termFile;
  private final PostingsReader postings;

  /** Built on first use. Threads may race to: it is immutable, and each builds the same. */
  private @Nullable TermDecoder decoder;

  /** Opens the field without reading any of it. */
  public FieldTerms(
      FieldInfo field,
      FieldMetadata metadata,
      int termsPerBlock,
      IndexInput indexFile,
      IndexInput termFile,
      PostingsReader postings) {
    this.field = field;
    this.metadata = metadata;
    this.termsPerBlock = termsPerBlock;
    this.indexFile = indexFile;
    this.termFile = termFile;
    this.postings = postings;
  }

  PostingsReader postings() {
    return postings;
  }

  private TermDecoder decoder() {
    TermDecoder tables = decoder;
    if (tables == null) {
      tables = TermDecoder.of(metadata.code().bytes);
      decoder = tables;
    }
    return tables;
  }

  @Nullable SuffixFilter newFilter(BytesRef suffix) {
    return SuffixFilter.of(suffix, decoder(), termsPerBlock);
  }

  TermCursor newCursor() {
    long blocks = (size() - 1) / termsPerBlock + 1;
    TermIndex index = new TermIndex(indexFile.clone(), metadata.root(), blocks);
    return new TermCursor(termFile.clone(), index, decoder(), size(), termsPerBlock, postings);
  }

  /** Returns whether a term lies between the field's first and last. */
  boolean spans(BytesRef term) {
    return term.compareTo(metadata.min()) >= 0 && term.compareTo(metadata.max()) <= 0;
  }

  @Override
  public TermsEnum iterator() {
    return new SeekingTermsEnum(this);
  }

  @Override
  public TermsEnum intersect(CompiledAutomaton compiled, @Nullable BytesRef startTerm)
      throws IOException {
    if (compiled.type != CompiledAutomaton.AUTOMATON_TYPE.NORMAL) {
      throw new IllegalArgumentException(
          "an automaton of type " + compiled.type + " needs CompiledAutomaton.getTermsEnum");
    }
    return new IntersectTermsEnum(this, compiled, startTerm);
  }

  @Override
  public long size() {
    return metadata.terms();
  }

  @Override
  public long getSumTotalTermFreq() {
    return metadata.totals().sumTotalTermFreq();
  }

  @Override
  public long getSumDocFreq() {
    return metadata.totals().sumDocFreq();
  }

  @Override
  public int getDocCount() {
    return metadata.totals().docCount();
  }

  @Override
  public boolean hasFreqs() {
    return metadata.totals().features().freqs();
  }

  @Override
  public boolean hasOffsets() {
    return metadata.totals().features().offsets();
  }

  @Override
  public boolean hasPositions() {
    return metadata.totals().features().positions();
  }

  @Override
  public boolean hasPayloads() {
    return field.hasPayloads();
  }

  @Override
  public BytesRef getMin() {
    return metadata.min();
  }

  @Override
  public BytesRef getMax() {
    return metadata.max();
  }

  @Override
  public Object getStats() {
    return FieldStats.of(metadata.totals().tally());
  }

  @Override
  public String toString() {
    return "GapwiseTerms(field=" + field.name + ", terms=" + size() + ")";
  }
}
