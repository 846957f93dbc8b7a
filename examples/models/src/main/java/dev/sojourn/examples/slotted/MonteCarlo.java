package dev.sojourn.examples.slotted;

import dev.sojourn.*;

/** The integral of 4 / (1 + x^2) from 0 to 1, which is pi. There is no event, and no time. */
@Model(replications = 30)
public class MonteCarlo {
  @Param int samples = 10_000;

  @Metric
  double integral(Rng rng) {
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      double x = rng.uniform();
      sum += 4 / (1 + x * x);
    }
    return sum / samples;
  }
}
