package dev.sojourn.internal.random;

import java.util.List;
import java.util.Optional;

/** The sum of independent values. Its distribution function is not known, only estimated. */
record Sum(List<Distribution> parts) implements Distribution {
  private static final int PILOT_DRAWS = 20_000;

  @Override
  public Sampler sampler(Stream stream) {
    Sampler[] samplers = parts.stream().map(part -> part.sampler(stream)).toArray(Sampler[]::new);
    return Samplers.over(
        List.of(samplers),
        ends(),
        () -> {
          double sum = 0;
          for (Sampler sampler : samplers) {
            sum += sampler.next();
          }
          return sum;
        });
  }

  @Override
  public double mean() {
    return parts.stream().mapToDouble(Distribution::mean).sum();
  }

  @Override
  public double mass(double low, double high) {
    if (high < 0 && parts.stream().allMatch(part -> WrittenLaw.negativeShare(part) == 0)) {
      return 0;
    }
    Sampler pilot = sampler(Xoshiro.of(0, 0, 0));
    int draws = 0;
    int inside = 0;
    for (; draws < PILOT_DRAWS && !pilot.ended(); draws++) {
      double value = pilot.next();
      inside += low <= value && value <= high ? 1 : 0;
    }
    return (double) inside / draws;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Distribution restrict(double low, double high) {
    return new Conditioned(this, low, high);
  }

  @Override
  public boolean ends() {
    return parts.stream().anyMatch(Distribution::ends);
  }

  @Override
  public Optional<Phases> phases() {
    Optional<Phases> all = parts.get(0).phases();
    for (int i = 1; i < parts.size() && all.isPresent(); i++) {
      all = parts.get(i).phases().flatMap(all.get()::then);
    }
    return all;
  }

  @Override
  public double tailIndex() {
    return parts.stream().mapToDouble(Distribution::tailIndex).min().orElseThrow();
  }
}
