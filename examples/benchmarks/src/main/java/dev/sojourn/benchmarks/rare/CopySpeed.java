package dev.sojourn.benchmarks.rare;

import dev.sojourn.Run;
import java.util.function.BinaryOperator;

/**
 * Times a copy of M/M/1 as the number of entities in it grows. The run moves on by an event before
 * each copy, and is filled up again.
 */
public final class CopySpeed {
  private static final double SECONDS = 1;
  private static final int WARM_UP_ROUNDS = 5;

  private final int entities;

  private CopySpeed(int entities) {
    this.entities = entities;
  }

  public static void main(String[] args) {
    System.out.println("microseconds for a copy of: a run copied before, a copy, a new run");
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      new CopySpeed(30).row();
    }
    for (int entities : new int[] {30, 300, 3_000, 30_000}) {
      System.out.println(new CopySpeed(entities).row());
    }
  }

  private String row() {
    return String.format(
        "%6d entities %10.1f %10.1f %10.1f",
        entities,
        time((run, copy) -> run),
        time((run, copy) -> copy),
        time((run, copy) -> start()));
  }

  private Run<FiniteBuffer> start() {
    return FiniteBufferSimulator.start(
        FiniteBufferSimulator.experiment().set("link.capacity", entities).until(1e9));
  }

  private double time(BinaryOperator<Run<FiniteBuffer>> next) {
    Run<FiniteBuffer> run = start();
    long spent = 0;
    int copies = 0;
    for (long began = System.nanoTime(); System.nanoTime() - began < SECONDS * 1e9; copies++) {
      run.step();
      while (run.model().link.size() < entities) {
        run.model().link.send(new FiniteBuffer.Packet());
      }
      long before = System.nanoTime();
      Run<FiniteBuffer> copy = run.copy();
      spent += System.nanoTime() - before;
      run = next.apply(run, copy);
    }
    return spent / 1e3 / copies;
  }
}
