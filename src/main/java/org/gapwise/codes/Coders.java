package org.gapwise.codes;

/** The coders that look only at length. Threads may share them. */
public final class Coders {
  /** The shortest of the codes that kernels decode. */
  public static final Coder SMALLEST = new AutoCoder(0, AutoCoder.NO_BITMAP);

  /** {@link #SMALLEST}, or a palette where that is shorter still. */
  public static final Coder SMALLEST_OR_PALETTE = new PaletteCoder(null);

  private Coders() {}
}
