package dev.sojourn.benchmarks.rare;

import dev.sojourn.Run;
import java.util.function.BinaryOperator;

/**
 * Times a copy of M/M/1 as the number of entities in it grows. The run moves on by an event before
 * each copy, and is filled up again.
 */
public final class CopySpeed {
  private static final double SECONDS = 1.5;

  private final int entities;

  private CopySpeed(int entities) {
    this.entities = entities;
  }

  public static void main(String[] args) {
    System.out.println("microseconds for a copy of: a run copied before, a copy, a new run");
    // The first rows are for the compiler.
    for (int entities : new int[] {30, 30, 30, 300, 3_000, 30_000}) {
      CopySpeed speed = new CopySpeed(entities);
      System.out.printf(
          "%6d entities %10.1f %10.1f %10.1f%n",
          entities,
          speed.time((run, copy) -> run),
          speed.time((run, copy) -> copy),
          speed.time((run, copy) -> speed.start()));
    }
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
