package dev.sojourn.examples.fluid;

import dev.sojourn.*;

/** A source pours fluid into a buffer at its peak rate, or is silent; a link drains the buffer. */
@Model(until = 20_000, warmup = 100)
public class OnOffBuffer {
  @Param double peak = 2;
  @Param double link = 1;
  @Param double meanOn = 1;
  @Param double meanOff = 2;

  @State boolean sending;

  @Level(rate = "netInflow", min = 0)
  double buffer;

  double netInflow() {
    return (sending ? peak : 0) - link;
  }

  @Source(dist = "period")
  void toggle() {
    sending = !sending;
  }

  double period(Rng rng) {
    return rng.expMean(sending ? meanOn : meanOff);
  }

  /**
   * The mean of {@code buffer} in closed form. It is not empty for a share of the time equal to the
   * load, and is then exponential.
   */
  @Metric
  double theory() {
    double load = peak / link * meanOn / (meanOn + meanOff);
    double decay = 1 / (meanOn * (peak - link)) - 1 / (meanOff * link);
    return load / decay;
  }
}
