package org.gapwise.phrases;

/** A vocabulary of phrases with its codes. It can code any bytes, since each byte is a phrase. */
public final class Model {
  private final Codebook codebook;
  private final byte[] phrases;

  /** Joins a codebook and its {@link #phrases}. */
  public Model(Codebook codebook, byte[] phrases) {
    assert phrases.length == codebook.phraseBytes();
    this.codebook = codebook;
    this.phrases = phrases;
  }

  /** Returns the groups and their codes. */
  public Codebook codebook() {
    return codebook;
  }

  /** Returns the phrases, group after group with nothing between them, and a little padding. */
  public byte[] phrases() {
    return phrases;
  }
}
