package org.gapwise.eval.study.text;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexWriterConfig;
import org.gapwise.eval.building.IndexBuilder;
import org.gapwise.eval.corpus.Corpus;
import org.gapwise.eval.format.Format;
import org.gapwise.eval.study.StudyIndex;
import org.jspecify.annotations.Nullable;

/** The text of a corpus under each method of compression. */
public record TextCompression(List<Method> methods) {
  /**
   * One method.
   *
   * @param bytes everything that decoding needs, the model included
   * @param model null for Lucene's stored fields
   */
  public record Method(String name, long bytes, @Nullable Model model) {}

  /**
   * What a Huffman decoder must know.
   *
   * @param entropyBytes the least that any code for these symbols takes, without its model
   */
  public record Model(int symbols, long bytes, double entropyBytes) {}

  /** Compresses the corpus in every way. */
  public static TextCompression of(Corpus corpus) throws IOException {
    return new TextCompression(
        List.of(
            HuffmanText.measure("Huffman, characters", corpus, Splitter.CHARACTERS),
            HuffmanText.measure("Huffman, words", corpus, Splitter.WORDS),
            stored(corpus, Lucene104Codec.Mode.BEST_SPEED),
            stored(corpus, Lucene104Codec.Mode.BEST_COMPRESSION)));
  }

  private static Method stored(Corpus corpus, Lucene104Codec.Mode mode) throws IOException {
    try (Analyzer unused = new KeywordAnalyzer()) {
      IndexWriterConfig config =
          IndexBuilder.config(unused, Format.lucene()).setCodec(new Lucene104Codec(mode));
      try (StudyIndex index = StudyIndex.of(corpus, StoredField.TYPE, config)) {
        return new Method("Lucene, " + mode, index.bytes("fdt", "fdx", "fdm"), null);
      }
    }
  }
}
