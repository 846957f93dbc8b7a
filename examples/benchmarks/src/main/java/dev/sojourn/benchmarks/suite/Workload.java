package dev.sojourn.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;

/** A model as one simulator runs it, seen from inside the JVM that times it. */
public interface Workload {
  /** The horizon of a run that builds the model and does next to nothing. */
  double NO_TIME = 1e-6;

  /** How many entities a run made, and the mean on which twins must agree. */
  record Answer(double entities, double mean) {}

  /** Runs one replication. */
  Answer run(double until, long seed);

  /**
   * Answers each line "horizon seed" of the standard input with "seconds bytes entities mean". What
   * it costs to build the model and to gather its results is taken off, since turns are short.
   */
  default void serve() throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", 2);
      long seed = Long.parseLong(words[1]);
      double bytesBefore = allocated();
      long start = System.nanoTime();
      Answer answer = run(Double.parseDouble(words[0]), seed);
      long middle = System.nanoTime();
      double bytesBetween = allocated();
      run(NO_TIME, seed);
      double seconds = ((middle - start) - (System.nanoTime() - middle)) / 1e9;
      double bytes = (bytesBetween - bytesBefore) - (allocated() - bytesBetween);
      System.out.println(seconds + " " + bytes + " " + answer.entities() + " " + answer.mean());
    }
  }

  /** Bytes allocated by all threads, dead ones too. The method is missing before JDK 17.0.9. */
  private static double allocated() {
    try {
      Object total =
          ThreadMXBean.class
              .getMethod("getTotalThreadAllocatedBytes")
              .invoke(ManagementFactory.getThreadMXBean());
      return ((Long) total).doubleValue();
    } catch (ReflectiveOperationException e) {
      return Double.NaN;
    }
  }
}
