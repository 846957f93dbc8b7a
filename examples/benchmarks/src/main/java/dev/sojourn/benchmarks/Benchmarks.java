package dev.sojourn.benchmarks;

import dev.sojourn.benchmarks.experiment.Coverage;
import dev.sojourn.benchmarks.experiment.Scaling;
import dev.sojourn.benchmarks.experiment.Startup;
import dev.sojourn.benchmarks.networks.Sharing;
import dev.sojourn.benchmarks.processes.Crowd;
import dev.sojourn.benchmarks.scale.Growth;
import dev.sojourn.benchmarks.slotted.SlotSpeed;
import dev.sojourn.benchmarks.solve.MillionStates;
import dev.sojourn.benchmarks.suite.Suite;
import dev.sojourn.benchmarks.traces.TraceReplay;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeSet;

/** Runs one benchmark by name. Each gets a JVM of its own, so that none shapes another's code. */
public final class Benchmarks {
  private static final Map<String, Program> ALL =
      Map.of(
          "suite", Suite::main,
          "growth", Growth::main,
          "sharing", Sharing::main,
          "crowd", Crowd::main,
          "slots", SlotSpeed::main,
          "trace", TraceReplay::main,
          "cores", Scaling::main,
          "launch", Startup::main,
          "coverage", Coverage::main,
          "solve", MillionStates::main);

  private interface Program {
    void run(String[] args) throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    Program program = args.length == 0 ? null : ALL.get(args[0]);
    if (program == null) {
      System.err.println("name one of " + String.join(", ", new TreeSet<>(ALL.keySet())));
      System.exit(2);
    } else {
      program.run(Arrays.copyOfRange(args, 1, args.length));
    }
  }
}
