package org.gapwise.eval.study.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.gapwise.bits.BitReader;
import org.gapwise.bits.BitWriter;
import org.gapwise.eval.console.Progress;
import org.gapwise.eval.corpus.Corpus;

/**
 * Compresses a corpus in two passes, with one model for all documents. Each document is its number
 * of symbols and their codewords in whole bytes, so it decodes without its neighbours.
 */
final class HuffmanText {
  private final Splitter splitter;
  private final List<Alphabet> alphabets;
  private final List<Alphabet.Encoder> encoders;
  private final List<Alphabet.Decoder> decoders;
  private final long modelBytes;
  private long documentBytes;

  private HuffmanText(Splitter splitter, List<Alphabet> alphabets) {
    this.splitter = splitter;
    this.alphabets = alphabets;
    BitWriter model = new BitWriter();
    encoders = alphabets.stream().map(alphabet -> alphabet.writeModel(model)).toList();
    modelBytes = model.byteSize();
    BitReader in = new BitReader(model.toByteArray());
    decoders = Stream.generate(() -> Alphabet.readModel(in)).limit(alphabets.size()).toList();
  }

  /** Compresses every document, and checks that it decodes to the same text. */
  static TextCompression.Method measure(String name, Corpus corpus, Splitter splitter)
      throws IOException {
    List<Alphabet> alphabets = Stream.generate(Alphabet::new).limit(splitter.alphabets).toList();
    try (Progress progress = Progress.start(name, Progress.UNKNOWN)) {
      corpus.forEach(
          doc -> {
            splitter.split(
                new BytesRef(doc.text()),
                (alphabet, symbol) -> alphabets.get(alphabet).count(symbol));
            progress.step();
          });
      HuffmanText text = new HuffmanText(splitter, alphabets);
      corpus.forEach(
          doc -> {
            text.roundTrip(new BytesRef(doc.text()));
            progress.step();
          });
      return text.result(name);
    }
  }

  private void roundTrip(BytesRef text) {
    byte[] compressed = encode(text);
    documentBytes += compressed.length;
    if (!decode(compressed).equals(text)) {
      throw new IllegalStateException("Huffman coding did not read back what it wrote");
    }
  }

  private byte[] encode(BytesRef text) {
    BitWriter codewords = new BitWriter();
    int symbols =
        splitter.split(text, (alphabet, symbol) -> encoders.get(alphabet).write(symbol, codewords));
    BitWriter out = new BitWriter();
    out.writeGamma(symbols);
    out.append(codewords);
    return out.toByteArray();
  }

  private BytesRef decode(byte[] compressed) {
    BitReader in = new BitReader(compressed);
    BytesRefBuilder text = new BytesRefBuilder();
    int symbols = (int) in.readGamma();
    for (int i = 0; i < symbols; i++) {
      text.append(decoders.get(i % decoders.size()).read(in));
    }
    return text.get();
  }

  private TextCompression.Method result(String name) {
    double entropyBits = alphabets.stream().mapToDouble(Alphabet::entropyBits).sum();
    int symbols = alphabets.stream().mapToInt(Alphabet::size).sum();
    return new TextCompression.Method(
        name,
        modelBytes + documentBytes,
        new TextCompression.Model(symbols, modelBytes, entropyBits / Byte.SIZE));
  }
}
