package dev.sojourn.benchmarks.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.Quantile;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Races Sojourn against SSJ, each in a JVM of its own. The contestants take turns over several
 * rounds, so that a slow spell of the machine falls on all of them.
 */
public final class Speed {
  private static final int ROUNDS = 15;
  private static final int FINALISTS = 2;
  private static final List<String> PEERS =
      List.of("ssj-linked", "ssj-splay", "ssj-binary", "ssj-henriksen", "ssj-redblack");

  private Speed() {}

  /** Takes the numbers of stations; 1, 10, 100 and 1000 by default. */
  public static void main(String[] args) throws RunnerException {
    System.out.println("stations  contestant     M events/s  times the best SSJ (quartiles)");
    for (String stations : args.length > 0 ? args : new String[] {"1", "10", "100", "1000"}) {
      int count = Integer.parseInt(stations);
      race(
          count,
          count == 1
              ? List.of("sojourn", "fields", "process", "process-fields", "fused")
              : List.of("sojourn"));
    }
  }

  private static void race(int stations, List<String> challengers) throws RunnerException {
    List<String> contestants = new ArrayList<>(bestPeers(stations));
    contestants.addAll(challengers);
    Map<String, double[]> rates = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String contestant : contestants) {
        rates.computeIfAbsent(contestant, c -> new double[ROUNDS])[round] =
            rate(contestant, stations, 2);
      }
    }
    // Without a copy the median reorders the rounds, and they would no longer pair up.
    Median median = Median.withDefaults().withCopy(true);
    double[] peer =
        rates.values().stream()
            .limit(FINALISTS)
            .max(Comparator.comparingDouble(median::evaluate))
            .orElseThrow();
    rates.forEach(
        (contestant, rounds) -> {
          // A ratio is taken within a round, because the machine's speed drifts between rounds.
          double[] ratios =
              IntStream.range(0, ROUNDS).mapToDouble(r -> rounds[r] / peer[r]).toArray();
          double[] quartiles = Quantile.withDefaults().evaluate(ratios, 0.25, 0.5, 0.75);
          System.out.printf(
              Locale.ROOT,
              "%8d  %-14s %10.1f  %.2f (%.2f to %.2f)%n",
              stations,
              contestant,
              median.evaluate(rounds),
              quartiles[1],
              quartiles[0],
              quartiles[2]);
        });
  }

  /** One short trial can wrong the best event list, so the runner-up races too. */
  private static List<String> bestPeers(int stations) throws RunnerException {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (String peer : PEERS) {
      // A linked list takes minutes over a thousand stations.
      rates.put(peer, stations > 100 && peer.endsWith("linked") ? 0 : rate(peer, stations, 1));
    }
    return rates.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(FINALISTS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Millions of events a second. */
  private static double rate(String contestant, int stations, int seconds) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Race.class.getName())
            .param("contestant", contestant)
            .param("stations", Integer.toString(stations))
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(seconds))
            .measurementIterations(1)
            .measurementTime(TimeValue.seconds(seconds))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    var counters = new Runner(options).runSingle().getSecondaryResults();
    return Objects.requireNonNull(counters.get("events")).getScore() / 1e6;
  }
}
