package org.gapwise.eval.corpus.decode;

import org.gapwise.eval.console.UserError;

/** A record that cannot be read. Its parser has moved past it, and can go on with the next. */
public final class BadRecord extends UserError {
  private static final long serialVersionUID = 1;

  BadRecord(String message) {
    super(message);
  }
}
