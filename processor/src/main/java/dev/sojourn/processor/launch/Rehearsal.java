package dev.sojourn.processor.launch;

import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Small models that take the first steps for the user's. Compiling them fills the compiler's
 * archive with what most models need. Running one, while the user's is compiled in the other JVM,
 * loads the runtime. That run is too short for the JIT to gather a profile from it.
 */
final class Rehearsal {
  private static final String KEY = "rehearsal";

  private static final String SOURCE =
      """
      import dev.sojourn.*;
      @Model(until = 3, replications = 2) class Sample {
        @State int served;
        @Queue(capacity = 5) @Service(dist = "exp", rate = 4) @Route("exit") Station<Job> desk;
        @Source(dist = "exp", rate = 1, to = "desk") static class Job extends Entity {}
        @OnDeparture("desk") void count(Job job) { served++; }
      }
      @Model(until = 3, replications = 2) class Lives {
        @Queue(servers = 2) Resource clerks;
        @Source(dist = "exp", mean = 1) class Guest extends Entity {
          @Lifecycle void live(Rng rng) { acquire(clerks); hold(rng.expMean(0.1)); release(clerks); }
        }
      }
      @Source(dist = "exp", rate = 1) @Queue @Service(dist = "exp", rate = 2) class Alone {
        @OnArrival private void arrive() {}
      }
      @Model(until = 3) class Rest {
        @Param private double pace = 1;
        Tally times;
        @Metric double share() { return 1 / pace; }
        @Source(population = 1) class Worker extends Entity {
          @Lifecycle void live() { for (int n : java.util.List.of(1)) { work(() -> hold(n)); } }
          private void work(Runnable step) { step.run(); }
        }
      }
      """;

  private Rehearsal() {}

  static void compileTo(File kept) throws IOException {
    Path folder = Files.createTempDirectory("sojourn");
    Path source = folder.resolve("Sample.java");
    try {
      Files.writeString(source, SOURCE);
      Files.write(kept.toPath(), Build.of(List.of(source.toString())).toBytes(KEY));
    } finally {
      Files.deleteIfExists(source);
      Files.delete(folder);
    }
  }

  /** False if it could not be run, which costs only time. */
  static boolean run(File kept, boolean hasProcesses) {
    try {
      BuiltModel model = BuiltModel.read(Files.readAllBytes(kept.toPath()), KEY);
      if (model == null) {
        return false;
      }
      Object experiment =
          model
              .loader()
              .loadClass(hasProcesses ? "LivesSimulator" : "SampleSimulator")
              .getMethod("experiment")
              .invoke(null);
      PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
      return Main.run((Experiments) experiment, new String[0], nowhere, nowhere) == 0;
    } catch (IOException | ReflectiveOperationException notYetKept) {
      return false;
    }
  }
}
