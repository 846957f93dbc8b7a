package dev.sojourn.internal.rngtest;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Generator;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.teaching.Congruential;
import dev.sojourn.internal.random.teaching.Recurrence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.TreeSet;

/** Runs every test on one sample from a generator. */
public final class Battery {
  private static final int FEWEST = 2_000;
  private static final int MOST = 10_000_000;
  private static final int MOST_DIMENSIONS = 16;
  private static final int PLOTTED = 9_000;
  private static final int STATES = 5;

  private Battery() {}

  /**
   * Tests a generator, written as for {@code --generator}.
   *
   * @param chosenSeed if empty, the seed is 1, or another where 1 would stall the generator
   * @param dimensions those of the serial test
   */
  public static RngReport run(
      String text, OptionalLong chosenSeed, int samples, List<Integer> dimensions) {
    Generator generator = Generator.parse(text);
    Recurrence rule = generator.recurrence().orElse(null);
    long seed = chosenSeed.orElseGet(() -> rule == null ? 1 : rule.liveSeed(1).orElse(1));
    generator.check(seed);
    check(samples, dimensions);

    Stream stream = generator.start(seed);
    double[] u = new double[samples];
    for (int i = 0; i < samples; i++) {
      u[i] = stream.uniform();
    }
    List<TestResult> outcomes =
        new ArrayList<>(List.of(Tests.frequency(u), Tests.kolmogorovSmirnov(u)));
    for (int d : new TreeSet<>(dimensions)) {
      outcomes.add(Tests.serial(u, d));
    }
    outcomes.addAll(List.of(Tests.poker(u), Tests.runs(u), Tests.spectral(u)));
    return new RngReport(
        generator.text(),
        seed,
        samples,
        rule == null
            ? List.of()
            : java.util.stream.Stream.generate(rule.start(seed)).limit(STATES).toList(),
        Arrays.stream(u).limit(PLOTTED).boxed().toList(),
        List.copyOf(outcomes),
        rule instanceof Congruential lcg ? Period.of(lcg, seed, samples) : null);
  }

  private static void check(int samples, List<Integer> dimensions) {
    if (samples < FEWEST || samples > MOST) {
      throw new BadInput(
          "--samples is " + samples + ", but it must be from " + FEWEST + " to " + MOST);
    }
    for (int d : dimensions) {
      if (d < 1 || d > MOST_DIMENSIONS) {
        throw new BadInput(
            "--dimensions has " + d + ", but each must be from 1 to " + MOST_DIMENSIONS);
      }
      int needed = (d * Tests.PER_CELL) << d;
      if (samples < needed) {
        throw new BadInput(
            "--samples is "
                + samples
                + ", too few to fill a grid in "
                + d
                + " dimensions; raise it to at least "
                + needed);
      }
    }
  }
}
