package dev.sojourn.benchmarks.traces;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.OnArrival;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.Tally;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Replays a trace of dated rows through a queue, at four lengths up to ten million rows or the
 * number given. Time per row and live memory should not grow with the length. With {@code -Xmx32m},
 * the heap is a tenth of the file.
 */
public final class TraceReplay {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSSS", Locale.ROOT);

  private TraceReplay() {}

  @Model(replications = 1)
  static class Replayed {
    @Source(trace = "requests.csv", time = "time", to = "server")
    static class Request extends Entity {
      int tokens;
      double work;
    }

    @Queue
    @Service(dist = "work")
    Station<Request> server;

    /** The row at which live memory is measured, while the file is still open; 0 for never. */
    @Param long probe;

    Tally liveBytes;
    long seen;

    double work(Request request) {
      return request.work + request.tokens * 1e-6;
    }

    @OnArrival("server")
    void count() {
      if (++seen == probe) {
        ManagementFactory.getMemoryMXBean().gc();
        liveBytes.add((double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      }
    }
  }

  /** Takes the greatest number of rows as its only, optional, argument. */
  public static void main(String[] args) throws IOException {
    int most = args.length == 0 ? 10_000_000 : Integer.parseInt(args[0]);
    Path file = Files.createTempFile("replay", ".csv");
    try {
      write(file, most / 10);
      replay(file, most / 10);
      System.out.println("      rows  file MB  seconds  ns/row  live MB");
      for (int rows : new int[] {most / 10, most / 5, most / 2, most}) {
        write(file, rows);
        Results results = replay(file, rows);
        double seconds = results.point().seconds();
        System.out.printf(
            Locale.ROOT,
            "%10d %8.0f %8.2f %7.0f %8.1f%n",
            rows,
            (double) Files.size(file) / 1e6,
            seconds,
            seconds * 1e9 / rows,
            results.mean("liveBytes") / 1e6);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Results replay(Path file, int rows) {
    Results results =
        ReplayedSimulator.experiment()
            .set("Request.trace", file.toString())
            .set("probe", rows - 1)
            .run();
    if (results.mean("server.departures") != rows) {
      throw new IllegalStateException(results.mean("server.departures") + " of " + rows + " left");
    }
    return results;
  }

  /** Ten arrivals a second, at a load of about 0.7. */
  private static void write(Path file, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    LocalDateTime time = LocalDateTime.of(2024, 3, 15, 0, 0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,tokens,work\n");
      for (int row = 0; row < rows; row++) {
        time = time.plusNanos((long) (random.nextExponential() * 1e8));
        out.write(
            STAMP.format(time)
                + ","
                + random.nextInt(8000)
                + ",0.0"
                + random.nextInt(330, 999)
                + "\n");
      }
    }
  }
}
