package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.benchmarks.suite.Workload;
import java.io.IOException;
import java.util.stream.IntStream;

/** The main class of a JVM that runs one of Sojourn's models. */
public final class SuiteModels {
  private SuiteModels() {}

  /** Takes the name of the model. */
  public static void main(String[] args) throws IOException {
    named(args[0]).serve();
  }

  private static Workload named(String name) throws IOException {
    return switch (name) {
      case "single" -> open(OneServerSimulator.experiment(), "server.sojourn");
      case "pool" -> open(HundredServersSimulator.experiment(), "server.sojourn");
      case "abandon" -> open(ImpatientCallersSimulator.experiment(), "server.waiting");
      case "priority" ->
          open(PreemptiveClassesSimulator.experiment(), "server.Urgent.sojourn", "server.arrivals");
      case "sharing" -> open(SharedServerSimulator.experiment(), "server.sojourn");
      case "choices" -> open(TwoChoicesSimulator.experiment(), "Customer.lifetime");
      case "process" -> open(ThreeResourcesSimulator.experiment(), "Customer.lifetime");
      case "holds" -> SuiteModels::holds;
      case "tandem10" -> tandem(10);
      case "tandem100" -> tandem(100);
      case "tandem1000" -> tandem(1000);
      case "stations" -> open(ThreeStationsSimulator.experiment(), "Customer.lifetime");
      case "resource" -> open(OneResourceSimulator.experiment(), "server.sojourn");
      case "defaults" -> open(WithDefaultsSimulator.experiment(), "server.sojourn");
      case "capacity" -> open(WithCapacitySimulator.experiment(), "server.sojourn");
      case "classes" ->
          open(WithSecondClassSimulator.experiment(), "server.sojourn", "server.arrivals");
      case "lognormal" -> open(WithLognormalSimulator.experiment(), "server.sojourn");
      case "part" -> open(WithPartSimulator.experiment(), "branch.server.sojourn");
      case "handler" -> open(WithHandlerSimulator.experiment(), "server.sojourn");
      case "tally" -> open(WithTallySimulator.experiment(), "server.sojourn");
      case "quantile" ->
          open(OneServerSimulator.experiment().stats("server.wait", "p99"), "server.sojourn");
      case "study" -> study();
      default -> throw new IllegalArgumentException("no model is named " + name);
    };
  }

  private static Workload open(Experiment experiment, String answer) {
    return open(experiment, answer, "Customer.count");
  }

  /** Takes the names of the mean that is its answer, and of the count of its entities. */
  public static Workload open(Experiment experiment, String answer, String entities) {
    return (until, seed) -> {
      Results.Point point = run(experiment, until, seed);
      return new Workload.Answer(point.mean(entities), point.mean(answer));
    };
  }

  private static Workload.Answer holds(double until, long seed) {
    double holds = run(HoldingProcessesSimulator.experiment(), until, seed).mean("finished");
    return new Workload.Answer(holds, holds / until / 10_000);
  }

  /** The log has a fixed length, so the horizon counts replays of it. */
  private static Workload study() throws IOException {
    Experiment experiment =
        TokenServersSimulator.experiment()
            .set("Request.trace", TokenServers.log())
            .stats("gpu.wait", "p99")
            .threads(1);
    return (until, seed) -> {
      long replays = Math.round(until);
      double wait = Double.NaN;
      for (long i = 0; i < replays; i++) {
        wait = experiment.run().mean("gpu.wait.p99");
      }
      return new Workload.Answer((double) (replays * TokenServers.ROWS), wait);
    };
  }

  private static Workload tandem(int stations) {
    Experiment experiment = StationsInTandemSimulator.experiment().set("stage.copies", stations);
    return (until, seed) -> {
      Results.Point point = run(experiment, until, seed);
      double size =
          IntStream.range(0, stations).mapToDouble(i -> point.mean("stage[" + i + "].size")).sum();
      return new Workload.Answer(point.mean("Customer.count"), size / stations);
    };
  }

  private static Results.Point run(Experiment experiment, double until, long seed) {
    return experiment.until(until).replications(1).threads(1).seed(seed).run().point();
  }
}
