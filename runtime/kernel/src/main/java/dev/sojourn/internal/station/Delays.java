package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Adjustable;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.ParameterChange;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import dev.sojourn.internal.random.Stream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A law of delays that belongs to a station, with its own stream. */
public final class Delays implements Adjustable {
  /** Null when a method of the model gives the values. */
  public @Nullable Sampler sampler;

  private final ComponentPath path;
  private final @Nullable Stream stream;
  private @Nullable Law law;

  public Delays(ComponentPath path, @Nullable Law law) {
    this.path = path;
    this.law = law;
    stream = law == null ? null : path.stream();
    sampler = law == null || stream == null ? null : law.sampler(stream);
    path.kernel().adjust(this);
  }

  @Override
  public void offer(ParameterChange.Claims changes) {
    if (stream != null) {
      // The law of a class of entities is its "dist", and any other goes by its own name.
      changes.law(path.nameOf("dist"), this::follow);
      changes.law(path.name(), this::follow);
    }
  }

  private void follow(Law next) {
    law = next;
    sampler = next.sampler(Objects.requireNonNull(stream));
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
