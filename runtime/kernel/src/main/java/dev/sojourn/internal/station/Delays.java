package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import org.jspecify.annotations.Nullable;

/** A law of delays that belongs to a station, with its own stream. */
public final class Delays {
  /** Null when a method of the model gives the values. */
  public final @Nullable Sampler sampler;

  private final ComponentPath path;
  private final @Nullable Law law;

  public Delays(ComponentPath path, @Nullable Law law) {
    this.path = path;
    this.law = law;
    sampler = law == null ? null : law.sampler(path.stream());
  }

  public @Nullable Law law() {
    return law;
  }

  /** Passes a delay through, unless it is negative or NaN. */
  public double checked(double delay) {
    if (delay >= 0) {
      return delay;
    }
    throw Clock.badDelay(path.name(), law, delay);
  }

  /** The next value of the law; infinite once it has run out. */
  double nextOrNever() {
    return sampler == null || sampler.ended() ? Clock.NEVER : checked(sampler.next());
  }
}
