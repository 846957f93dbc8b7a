package dev.sojourn.benchmarks.speed;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One contestant on one tandem, under JMH. Building the model is part of what is timed. */
@State(Scope.Thread)
public class Race {
  @Param("sojourn")
  public String contestant = "";

  @Param("1")
  public int stations;

  private long seed;

  /** JMH reports the public field as a rate. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Count {
    public long events;

    @Setup(Level.Iteration)
    public void clear() {
      events = 0;
    }
  }

  @Benchmark
  public double run(Count count) {
    Workload.Outcome outcome = Workload.run(contestant, stations, ++seed);
    count.events += outcome.events();
    return outcome.sojourn();
  }
}
