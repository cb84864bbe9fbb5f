package org.gapwise.eval.corpus.decode;

import org.gapwise.eval.console.UserError;

/** A file that is an image, an archive or the like. In a folder, such a file is passed over. */
public final class NotText extends UserError {
  private static final long serialVersionUID = 1;

  NotText(String message) {
    super(message);
  }
}
