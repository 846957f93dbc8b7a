package dev.sojourn.benchmarks.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sojourn.benchmarks.suite.models.SuiteModels;
import dev.sojourn.benchmarks.suite.ssj.SsjTwins;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A {@link Workload} in a JVM of its own, which sleeps between its turns. */
final class Contestant implements AutoCloseable {
  static final String OWN_CLASS_PATH = System.getProperty("java.class.path");

  private final List<String> program;
  private final Process jvm;
  private final PrintStream orders;
  private final BufferedReader replies;

  /** One timed replication. */
  record Turn(double seconds, double bytes, double entities, double mean) {}

  static List<String> sojourn(String classPath, String model) {
    return List.of("-cp", classPath, SuiteModels.class.getName(), model);
  }

  static List<String> example(String model) {
    return List.of("-cp", OWN_CLASS_PATH, ExampleWorkloads.class.getName(), model);
  }

  static List<String> ssj(String model, String eventList) {
    return List.of("-cp", OWN_CLASS_PATH, SsjTwins.class.getName(), model, eventList);
  }

  Contestant(List<String> options, List<String> program) throws IOException {
    this.program = program;
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(program);
    jvm = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    orders = new PrintStream(jvm.getOutputStream(), true, UTF_8);
    replies = jvm.inputReader(UTF_8);
  }

  /**
   * Runs ever longer replications, and gives the simulated time that it then covers in a second.
   */
  double warmUp(double seconds) throws IOException {
    double until = 1;
    take(until, 0);
    long end = System.nanoTime() + (long) (seconds * 1e9);
    double speed = 0;
    for (long seed = 1; speed == 0 || System.nanoTime() < end; seed++) {
      double took = take(until, -seed).seconds();
      if (took < seconds / 20) {
        until *= took < seconds / 200 ? 8 : 2;
      } else {
        speed = until / took;
      }
    }
    return speed;
  }

  Turn take(double until, long seed) throws IOException {
    orders.println(until + " " + seed);
    String reply = replies.readLine();
    // Anything else is the JVM's own, such as the output of -XX:+PrintCompilation.
    for (;
        reply != null && !reply.matches("[0-9.ENa-]+( [0-9.ENa-]+){3}");
        reply = replies.readLine()) {
      System.err.println(reply);
    }
    if (reply == null) {
      throw new IOException(program.subList(2, program.size()) + " failed");
    }
    double[] values = Arrays.stream(reply.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Turn(values[0], values[1], values[2], values[3]);
  }

  /** Lets the JVM end by itself, so that a profiler in it can write its file. */
  @Override
  public void close() {
    orders.close();
    replies.lines().forEach(System.err::println);
    jvm.onExit().join();
  }
}
