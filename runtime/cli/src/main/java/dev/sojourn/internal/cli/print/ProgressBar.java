package dev.sojourn.internal.cli.print;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** One line that shows how much is done and how long the rest should take. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 30;
  private static final int LINE = 79;
  private static final double QUIET_SECONDS = 0.5;

  private final PrintWriter err;
  private final DoubleSupplier seconds;
  private final boolean shown;
  private double firstSeconds = Double.NaN;
  private double firstDone;
  private int drawn;

  ProgressBar(PrintWriter err, boolean shown, DoubleSupplier seconds) {
    this.err = err;
    this.shown = shown;
    this.seconds = seconds;
  }

  /** A bar that stays silent unless standard error is a terminal. */
  public static ProgressBar onTerminal(PrintWriter err) {
    long began = System.nanoTime();
    return new ProgressBar(err, isTerminal(), () -> (System.nanoTime() - began) / 1e9);
  }

  @Override
  public void accept(double done) {
    double now = seconds.getAsDouble();
    // The pace is measured from the first report, since a journal may have given a head start.
    if (Double.isNaN(firstSeconds) || done < firstDone) {
      firstSeconds = now;
      firstDone = done;
    }
    if (shown && now >= QUIET_SECONDS) {
      String left =
          done > firstDone
              ? duration((now - firstSeconds) * (1 - done) / (done - firstDone)) + " left"
              : duration(now) + " so far";
      draw(bar(done, WIDTH) + (int) (100 * done) + "%, " + left);
    }
  }

  /** For work whose end cannot be foreseen: some news takes the place of the time left. */
  public void show(String news, double done) {
    if (shown && seconds.getAsDouble() >= QUIET_SECONDS) {
      // A line that wraps could not be drawn over.
      String bar = bar(done, WIDTH / 3);
      int room = LINE - bar.length();
      draw(bar + (news.length() > room ? news.substring(0, room - 3) + "..." : news));
    }
  }

  private static String bar(double done, int width) {
    int full = (int) (Math.min(1, done) * width);
    return "[" + "#".repeat(full) + "-".repeat(width - full) + "] ";
  }

  @Override
  public void close() {
    if (drawn > 0) {
      if (Thread.currentThread().isInterrupted()) {
        // The terminal has echoed ^C beyond the end of the bar.
        drawn = LINE;
      }
      draw("");
    }
  }

  private void draw(String line) {
    err.print(
        "\r"
            + line
            + " ".repeat(Math.max(0, drawn - line.length()))
            + (line.isEmpty() ? "\r" : ""));
    err.flush();
    drawn = line.length();
  }

  private static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole / 60 % 60 + " min";
  }

  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  /** From Java 22 there may be a console with no terminal behind it, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
