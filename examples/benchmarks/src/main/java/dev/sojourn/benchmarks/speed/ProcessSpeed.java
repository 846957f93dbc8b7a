package dev.sojourn.benchmarks.speed;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Races M/M/1 with one process for each customer against SSJ's model in the event style. */
public final class ProcessSpeed {
  private ProcessSpeed() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws RunnerException {
    System.out.println(Speed.HEADING);
    Speed.race(1, List.of("process"));
  }
}
