package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Experiment;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;

/**
 * A queue whose mean wait, and the 0.99 quantile of whose wait, are known. Services have mean 1.
 */
record KnownQueue(String name, Supplier<Experiment> experiment, double mean, double p99) {
  private static final double STEP = 0.005;

  /** M/M/c, by Erlang's formula. */
  static KnownQueue markov(int servers, double load) {
    double offered = servers * load;
    double blocking = 1;
    for (int c = 1; c <= servers; c++) {
      blocking = offered * blocking / (c + offered * blocking);
    }
    return exponential(
        "M/M/" + servers + " at " + load,
        () ->
            SingleServerSimulator.experiment()
                .set("Customer.rate", offered)
                .set("server.servers", servers),
        blocking / (1 - load * (1 - blocking)),
        servers - offered);
  }

  /** An interrupted Poisson process is a renewal process, so this is GI/M/1. */
  static KnownQueue onOff() {
    double waits = 0.5;
    for (int i = 0; i < 10_000; i++) {
      double s = 1 - waits;
      waits = 1.5 * (s + 0.1) / (s * s + 1.7 * s + 0.15);
    }
    return exponential(
        "on-off arrivals at 0.75", OnOffServerSimulator::experiment, waits, 1 - waits);
  }

  static KnownQueue pareto(double shape) {
    return general(
        "Pareto " + shape,
        "pareto(shape=" + shape + ", mean=1)",
        ParetoDistribution.of((shape - 1) / shape, shape));
  }

  static KnownQueue lognormal() {
    return general(
        "lognormal",
        "lognormal(mean=1, sd=2)",
        LogNormalDistribution.of(-Math.log(5) / 2, Math.sqrt(Math.log(5))));
  }

  /** A share of the customers wait, for an exponential time of this rate. */
  private static KnownQueue exponential(
      String name, Supplier<Experiment> experiment, double share, double rate) {
    return new KnownQueue(name, experiment, share / rate, Math.log(100 * share) / rate);
  }

  /**
   * M/G/1 at load 0.7: Pollaczek and Khinchine's mean, and their renewal equation by trapezoids.
   */
  private static KnownQueue general(String name, String law, ContinuousDistribution service) {
    double load = 0.7;
    double[] density = new double[30_000];
    Arrays.setAll(density, i -> service.survivalProbability(i * STEP));
    double[] beyond = new double[density.length];
    beyond[0] = load;
    double residualBeyond = 1;
    int n = 0;
    while (beyond[n] > 0.01) {
      n++;
      residualBeyond -= STEP * (density[n - 1] + density[n]) / 2;
      double sum = density[n] * beyond[0] / 2;
      for (int i = 1; i < n; i++) {
        sum += density[i] * beyond[n - i];
      }
      beyond[n] = load * (residualBeyond + STEP * sum) / (1 - load * STEP * density[0] / 2);
    }
    return new KnownQueue(
        name + " service at 0.7",
        () -> SingleServerSimulator.experiment().set("Customer.rate", load).set("server.dist", law),
        load * (service.getVariance() + 1) / (2 * (1 - load)),
        n * STEP);
  }
}
