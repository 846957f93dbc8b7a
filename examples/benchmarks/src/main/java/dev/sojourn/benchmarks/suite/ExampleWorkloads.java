package dev.sojourn.benchmarks.suite;

import dev.sojourn.Experiment;
import dev.sojourn.benchmarks.suite.models.SuiteModels;
import dev.sojourn.examples.networks.BackboneSimulator;
import dev.sojourn.examples.processes.ReplicatedServiceSimulator;
import java.io.IOException;

/** The main class of a JVM that runs one of the examples, which 0.1.0 could not compile. */
public final class ExampleWorkloads {
  private ExampleWorkloads() {}

  /** Takes the name of the row. */
  public static void main(String[] args) throws IOException {
    named(args[0]).serve();
  }

  private static Workload named(String name) {
    if (name.equals("backbone")) {
      Experiment network = BackboneSimulator.experiment().warmup(0);
      return SuiteModels.open(network, "Packet.lifetime", "Packet.count");
    }
    return SuiteModels.open(ReplicatedServiceSimulator.experiment(), "latency", "Request.count");
  }
}
