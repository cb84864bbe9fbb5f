package org.gapwise.eval.console;

/** A mistake in the command line itself, which has an exit status of its own. */
public final class UsageError extends UserError {
  private static final long serialVersionUID = 1;

  public UsageError(String message) {
    super(message);
  }

  public UsageError(String message, Throwable cause) {
    super(message, cause);
  }
}
