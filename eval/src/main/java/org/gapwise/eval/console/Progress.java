package org.gapwise.eval.console;

import java.io.Console;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** One line of progress on standard error, drawn only on a terminal and erased when closed. */
public final class Progress implements AutoCloseable {
  /** The total of work whose length is not known. */
  public static final long UNKNOWN = -1;

  private static final boolean SHOWN = onTerminal();

  private final @Nullable ProgressBar bar;

  private Progress(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  /** Progress that is never drawn, for a part of a task that is counted in other steps. */
  public static Progress hidden() {
    return new Progress(null);
  }

  /** Starts a task of {@code total} steps. Close it before starting the next. */
  public static Progress start(String task, long total) {
    if (!SHOWN) {
      return hidden();
    }
    return new Progress(
        new ProgressBarBuilder()
            .setTaskName(TerminalText.safe(task))
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .continuousUpdate()
            .hideEta()
            .setConsumer(new Line())
            .build());
  }

  public void step() {
    step(1);
  }

  public void step(long steps) {
    if (bar != null) {
      bar.stepBy(steps);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  // The launcher knows whether standard error is a terminal; Java can only tell of input and
  // output.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    String told = System.getProperty("gapwise.progress");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static final class Line implements ProgressBarConsumer {
    private static final int WIDTH = 79;
    private boolean closed;

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String rendered) {
      if (!closed) {
        System.err.print("\r" + rendered);
        System.err.flush();
      }
    }

    @Override
    public synchronized void close() {
      accept(" ".repeat(WIDTH) + "\r");
      closed = true;
    }
  }
}
