package dev.sojourn.benchmarks.speed;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import umontreal.ssj.simevents.eventlist.BinaryTree;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.Henriksen;
import umontreal.ssj.simevents.eventlist.RedblackTree;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** One replication of a tandem of M/M/1 stations, by any of the contestants. */
public final class Workload {
  static final double LOAD = 0.9;

  /** What a run did, and its mean sojourn at the first station, whose true value is 10. */
  public record Outcome(long events, double sojourn) {}

  private Workload() {}

  /** Runs "sojourn", "fields", "process", "process-fields", "fused" or "ssj-" and an event list. */
  public static Outcome run(String contestant, int stations, long seed) {
    // Long enough for ten million events, and for the last station to fill.
    double until = Math.max(1e7 / (LOAD * (stations + 1)), 20.0 * stations);
    return switch (contestant) {
      case "sojourn" ->
          stations == 1
              ? run(Mm1Simulator.experiment(), "server.sojourn", until, seed)
              : run(
                  TandemSimulator.experiment().set("stage.copies", stations),
                  "stage[0].sojourn",
                  until,
                  seed);
      case "fields" -> run(Mm1FieldsSimulator.experiment(), "server.sojourn", until, seed);
      case "process" -> run(Mm1ProcessSimulator.experiment(), "server.sojourn", until, seed);
      case "process-fields" ->
          run(Mm1ProcessFieldsSimulator.experiment(), "server.sojourn", until, seed);
      case "fused" -> FusedLoop.run(until, seed);
      case "ssj-linked" -> new SsjTandem(new DoublyLinked(), stations).run(until);
      case "ssj-splay" -> new SsjTandem(new SplayTree(), stations).run(until);
      case "ssj-binary" -> new SsjTandem(new BinaryTree(), stations).run(until);
      case "ssj-henriksen" -> new SsjTandem(new Henriksen(), stations).run(until);
      case "ssj-redblack" -> new SsjTandem(new RedblackTree(), stations).run(until);
      default -> throw new IllegalArgumentException("no contestant is named " + contestant);
    };
  }

  /** Runs SSJ on a closed ring with a job for each station, and counts its events. */
  public static long ssjRing(int stations, double until) {
    return new SsjTandem(new Henriksen(), stations).runAsRing(until);
  }

  private static Outcome run(Experiment experiment, String metric, double until, long seed) {
    Results.Point point =
        experiment.until(until).replications(1).threads(1).seed(seed).run().point();
    return new Outcome(point.events(), point.mean(metric));
  }
}
