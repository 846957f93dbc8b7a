package dev.sojourn.benchmarks;

import dev.sojourn.benchmarks.experiment.Coverage;
import dev.sojourn.benchmarks.experiment.Scaling;
import dev.sojourn.benchmarks.experiment.Startup;
import dev.sojourn.benchmarks.networks.Sharing;
import dev.sojourn.benchmarks.optimize.Optima;
import dev.sojourn.benchmarks.processes.Crowd;
import dev.sojourn.benchmarks.processes.InFlight;
import dev.sojourn.benchmarks.processes.WaitSpeed;
import dev.sojourn.benchmarks.rare.CopySpeed;
import dev.sojourn.benchmarks.rare.RareLosses;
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
      Map.ofEntries(
          program("suite", Suite::main),
          program("growth", Growth::main),
          program("sharing", Sharing::main),
          program("crowd", Crowd::main),
          program("inflight", InFlight::main),
          program("waits", WaitSpeed::main),
          program("slots", SlotSpeed::main),
          program("trace", TraceReplay::main),
          program("cores", Scaling::main),
          program("launch", Startup::main),
          program("coverage", Coverage::main),
          program("optima", Optima::main),
          program("copy", CopySpeed::main),
          program("rare", RareLosses::main),
          program("solve", MillionStates::main));

  private interface Program {
    void run(String[] args) throws Exception;
  }

  private Benchmarks() {}

  private static Map.Entry<String, Program> program(String name, Program program) {
    return Map.entry(name, program);
  }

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
