package dev.sojourn.internal.experiment.rare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** The states in which trials entered a level. New trials start from each in turn. */
final class Entrances implements AutoCloseable {
  private final LongFunction<Trial> start;
  private List<Trial> states = new ArrayList<>();
  private int turn;

  /** Until there are states, trials come from {@code start}. */
  Entrances(LongFunction<Trial> start) {
    this.start = start;
  }

  Trial next(SplittableRandom random) {
    long number = random.nextLong();
    return states.isEmpty()
        ? start.apply(number)
        : states.get(turn++ % states.size()).branch(number);
  }

  /** Shuffled, so that each state is as likely to get one of the turns that are left over. */
  void replace(List<Trial> next, SplittableRandom random) {
    close();
    for (int i = next.size() - 1; i > 0; i--) {
      Collections.swap(next, i, random.nextInt(i + 1));
    }
    states = next;
    turn = 0;
  }

  @Override
  public void close() {
    states.forEach(Trial::close);
  }
}
