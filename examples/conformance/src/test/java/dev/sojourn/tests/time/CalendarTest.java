package dev.sojourn.tests.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models whose clock has a unit and a date. */
class CalendarTest {
  @TempDir Path folder;

  /** It starts on the Friday before Easter and summer time; the Monday is a holiday. */
  @Model(
      unit = TimeUnit.HOURS,
      start = "2027-03-26T00:00",
      zone = "Europe/Paris",
      holidays = "2027-03-29",
      replications = 1)
  static class Workshop {
    @Source(dist = "sequence(2027-03-26T15:00, 2h)", to = "bench")
    static class Order extends Entity {}

    @Queue(shifts = "1 on Mon-Fri 08:00-16:00")
    @Service(dist = "30min")
    Station<Order> bench;

    Tally day;
    Tally minute;

    @OnDeparture
    void done(Order order, Sim sim) {
      if (order.id() == 2) {
        day.add(sim.dateTime().getDayOfMonth());
        minute.add(sim.dateTime().toLocalTime().toSecondOfDay() / 60);
      }
    }
  }

  @Test
  void workLeftOnFridayWaitsOverTheClockChangeAndTheHoliday() {
    Results results = WorkshopSimulator.experiment().run();
    assertThat(results.mean("day")).isEqualTo(30);
    assertThat(results.mean("minute")).isEqualTo(8 * 60 + 30);
    assertThat(results.mean("bench.wait")).isEqualTo((7 + 24 + 23 + 24 + 8) / 2.0);
    assertThat(results.mean("bench.utilization")).isWithin(1e-12).of(1 / 8.5);
  }

  @Model(unit = TimeUnit.MINUTES, until = 180, replications = 400)
  static class Calls {
    @Param double pause = 1;

    @Source(rates = "6/h for 1h")
    void ring() {}

    @Source(dist = "const", mean = 1)
    void poll() {}

    @Metric
    double given(Sim sim) {
      return pause + sim.param("pause");
    }

    @Metric
    double drawn(Rng rng) {
      return rng.draw("const(90s)");
    }
  }

  @Test
  void aProfileFromAFileGivesItsCounts() throws IOException {
    Path file = Files.writeString(folder.resolve("day.csv"), "hour,calls\n0,3\n1,0\n2,18\n");
    String rates = "file('" + file + "', column='calls', each=1h, per=1h)";
    Experiment experiment = CallsSimulator.experiment().set("ring.rates", rates);
    assertThat(experiment.run().mean("ring.count")).isWithin(0.9).of(21);
    assertThat(experiment.until(120).run().mean("ring.count")).isWithin(0.35).of(3);
    Files.writeString(file, "hour,calls\n0,3\n1,-2\n");
    assertThat(assertThrows(InputException.class, experiment::run))
        .hasMessageThat()
        .contains("has -2 as value number 2");
  }

  @Test
  void parametersTakeUnitsAndResultsHoldPlainNumbers() {
    Results results =
        CallsSimulator.experiment()
            .replications(1)
            .set("pause", "2h")
            .set("poll.rate", "4/h")
            .run();
    assertThat(results.mean("given")).isEqualTo(240);
    assertThat(results.mean("drawn")).isEqualTo(1.5);
    assertThat(results.mean("poll.count")).isEqualTo(12);
    assertThat(results.point().params()).containsEntry("pause", "120");
  }

  @Test
  void aTimeIsNoRateAndNoShape() {
    refused("poll.rate", "5min", "is a time, where a rate, such as 20/h belongs");
    refused("poll.dist", "exp(mean=3/h)", "is a rate, where a time");
    refused("poll.dist", "gamma(shape=2h, scale=1)", "where a plain number belongs");
    refused("poll.mean", "5m", "the units are ns, us, ms, s, min, h, d and w");
    refused("pause", "2027-01-04", "needs the date at which the model starts");
  }

  private static void refused(String name, String value, String words) {
    Experiment experiment = CallsSimulator.experiment().set(name, value);
    assertThat(assertThrows(InputException.class, experiment::run))
        .hasMessageThat()
        .contains(words);
  }

  @Model(unit = TimeUnit.HOURS, until = 48, open = "Mon-Fri 08:00-16:00", replications = 1)
  static class Shop {
    @State boolean lit;

    @Source(dist = "cycle(6, 4, 14)")
    void flip() {
      lit = !lit;
    }

    @Queue(shifts = "1 on Mon-Fri 08:00-16:00")
    @Service(dist = "1h", uptime = "10h", downtime = "1h", failsWhileClosed = false)
    Station<Entity> press;

    @Queue(shifts = "1 on Mon-Fri 08:00-16:00")
    @Service(dist = "1h", uptime = "10h", downtime = "1h")
    Station<Entity> lathe;

    @OnStart
    void load() {
      for (int i = 0; i < 20; i++) {
        press.send(new Entity());
        lathe.send(new Entity());
      }
    }
  }

  @Test
  void averagesAndBreakdownsCanCountOpenTimeAlone() {
    Results results = ShopSimulator.experiment().run();
    // Lit from 6 to 10 and from 24 to 30, and then from 34 on; open from 8 to 16 and 32 to 40.
    assertThat(results.mean("lit")).isWithin(1e-12).of((4 + 6 + 14) / 48.0);
    assertThat(results.mean("lit.whileOpen")).isWithin(1e-12).of((2 + 6) / 16.0);
    // The press fails at 34 only, and the lathe at 10, 21, 32 and 43.
    // A departure at the very instant of closing falls in closed time.
    assertThat(results.mean("press.throughput.whileOpen")).isEqualTo(13 / 16.0);
    assertThat(results.mean("press.departures")).isEqualTo(15);
    assertThat(results.mean("lathe.departures")).isEqualTo(14);
    assertThat(ShopSimulator.experiment().warmup(24).run().mean("lit.whileOpen")).isEqualTo(0.75);
  }

  @Test
  void theCommandLineTakesAndShowsUnitsAndDates() throws IOException {
    Path log = folder.resolve("log.csv");
    String flags =
        "--until 2027-04-01 --warmup 90min --transient 1d --metrics bench.size,bench.wait";
    assertThat(print(flags + " --log " + log))
        .containsMatch(
            "(?s)times in hours from Fri 2027-03-26 00:00, Europe/Paris.*"
                + "until 143 h \\(Thu 2027-04-01 00:00\\), warm-up 1.5 h.*"
                + "bench.wait +43 [^\n]* h\n.*Mon 2027-03-29 01:00 +72 +96");
    assertThat(Files.readString(log)).contains("17,Order,Order 2,hours,2027-03-26T17:00:00+01:00");
    assertThat(print(flags + " --format json").replaceAll("\\s", ""))
        .contains("\"timeUnit\":\"hours\",\"start\":\"2027-03-26T00:00:00+01:00\"");
    assertThat(print("--metrics bench.wait --format csv"))
        .isEqualTo("metric,mean,halfWidth,n,relativeError,timeUnit\nbench.wait,43,,1,,hours\n");
  }

  private static String print(String flags) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    PrintWriter err = new PrintWriter(new StringWriter());
    Experiments experiment = (Experiments) WorkshopSimulator.experiment();
    assertThat(Main.run(experiment, flags.split(" "), out, err)).isEqualTo(0);
    return text.toString();
  }
}
