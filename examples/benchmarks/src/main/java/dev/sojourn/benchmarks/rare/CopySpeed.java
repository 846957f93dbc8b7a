package dev.sojourn.benchmarks.rare;

import dev.sojourn.Run;

/** Times a copy of M/M/1 as the number of entities in it grows. */
public final class CopySpeed {
  private CopySpeed() {}

  public static void main(String[] args) {
    for (int entities : new int[] {30, 30, 300, 3_000, 30_000}) {
      Run<FiniteBuffer> run =
          FiniteBufferSimulator.start(
              FiniteBufferSimulator.experiment().set("link.capacity", entities));
      for (int i = 0; i < entities; i++) {
        run.model().link.send(new FiniteBuffer.Packet());
      }
      long began = System.nanoTime();
      int copies = 0;
      for (; System.nanoTime() - began < 2e9; copies++) {
        run.copy().close();
      }
      System.out.printf(
          "%6d entities %10.1f microseconds%n",
          entities, (System.nanoTime() - began) / 1e3 / copies);
    }
  }
}
