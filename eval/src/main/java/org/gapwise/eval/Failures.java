package org.gapwise.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.apache.lucene.index.CorruptIndexException;
import org.gapwise.eval.console.Scratch;
import org.gapwise.eval.console.TerminalText;
import org.gapwise.eval.console.UsageError;
import org.gapwise.eval.console.UserError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one line and an exit status. */
final class Failures {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private final PrintWriter err;

  Failures(PrintWriter err) {
    this.err = err;
  }

  int usage(ParameterException mistake) {
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    print(
        message
            + " (see '"
            + mistake.getCommandLine().getCommandSpec().qualifiedName()
            + " --help')");
    return WRONG_USAGE;
  }

  int report(Throwable failure) {
    if (Scratch.shuttingDown()) {
      // Ctrl-C has removed the files under a running command, whose complaint is no news.
      return FAILED;
    }
    // Lucene wraps the cause when a writer or a merge dies of it.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String message = explain(cause);
      if (message != null) {
        print(message);
        return cause instanceof UsageError ? WRONG_USAGE : FAILED;
      }
    }
    print("internal error; please report it with this trace");
    failure.printStackTrace(err);
    return FAILED;
  }

  @SuppressWarnings(
      "IfChainToSwitch") // The formatter runs on Java 17, which lacks pattern switches.
  private static @Nullable String explain(Throwable failure) {
    String message = failure.getMessage();
    if (failure instanceof UserError) {
      return message;
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory; raise the heap, as with JAVA_OPTS=-Xmx4g or java -Xmx4g";
    } else if (failure instanceof NoSuchFileException) {
      return message + ": no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof NotDirectoryException) {
      return message + ": not a directory";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file is in the way";
    } else if (failure instanceof CorruptIndexException) {
      return "the index is damaged: " + message;
    } else if (failure instanceof IOException) {
      return message == null ? failure.toString() : message;
    }
    return null;
  }

  private void print(String message) {
    err.println("gapwise: " + TerminalText.safe(message));
  }
}
