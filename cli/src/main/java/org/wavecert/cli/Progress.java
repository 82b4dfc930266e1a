package org.wavecert.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wavecert.jobs.Meter;
import org.wavecert.reports.Terminal;

/**
 * How much is done, on standard error: a bar on a terminal, and a line now and then in a log. A
 * quick run shows neither.
 */
final class Progress implements Meter, DoubleConsumer, AutoCloseable {
  private static final long QUIET_NANOS = 300_000_000;
  private static final long LOG_NANOS = 10_000_000_000L;

  private final String task;
  private String unit;

  /** What a fraction of 1 counts as. */
  private long whole = 100;

  private final PrintStream err;
  private final boolean terminal;
  private long shown = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** {@code unit} is what is counted, as "points". */
  Progress(String task, String unit, PrintStream err) {
    this(task, unit, err, isTerminal());
  }

  /** For a job that knows only the fraction done. */
  Progress(String task, PrintStream err) {
    this(task, err, isTerminal());
  }

  Progress(String task, PrintStream err, boolean terminal) {
    this(task, "percent", err, terminal);
  }

  Progress(String task, String unit, PrintStream err, boolean terminal) {
    this.task = task;
    this.unit = unit;
    this.err = err;
    this.terminal = terminal;
  }

  /** Java cannot ask about standard error itself, but Linux says what it is. */
  private static boolean isTerminal() {
    try {
      return Path.of("/proc/self/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return !Files.exists(Path.of("/proc/self/fd")) && hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // At worst a bar goes into a log.
  private static boolean hasConsole() {
    return System.console() != null;
  }

  /** Shows fractions as the model's time, unless whole numbers of it would be too coarse. */
  void countTime(double end) {
    if (end >= 20 && end < 1e15) {
      unit = "time units";
      whole = Math.round(end);
    }
  }

  @Override
  public void accept(double fraction) {
    at((long) (whole * fraction), whole);
  }

  @Override
  public void at(long done, long total) {
    if (bar == null && System.nanoTime() - shown > (terminal ? QUIET_NANOS : LOG_NANOS)) {
      shown = System.nanoTime();
      if (terminal) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setUnit(" " + unit, 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(line -> err.print("\r" + line), 78))
                .build();
      } else {
        err.println(
            "wavecert: "
                + String.format(Locale.ROOT, "%s: %,d of %,d %s done", task, done, total, unit));
      }
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Prints a message on a line of its own. */
  void say(String message) {
    err.println((bar == null ? "" : blank()) + "wavecert: " + Terminal.safe(message));
  }

  private static String blank() {
    return "\r" + " ".repeat(79) + "\r";
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.print(blank());
    }
  }
}
