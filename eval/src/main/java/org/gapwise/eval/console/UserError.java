package org.gapwise.eval.console;

/** A problem that the user can put right. Its message is printed as one line, with no trace. */
public class UserError extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UserError(String message) {
    super(message);
  }

  public UserError(String message, Throwable cause) {
    super(message, cause);
  }
}
