package dev.sojourn.internal.bind;

import dev.sojourn.Rng;
import dev.sojourn.internal.random.EntityStream;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.Variates;

/** The {@link Rng} of one process. It is its own stream, which makes it one small object. */
public final class EntityRng extends EntityStream implements DrawingRng {
  private final Variates shared;

  private EntityRng(EntityStream start, Variates shared) {
    super(start);
    this.shared = shared;
  }

  /** Draws from an entity's own stream, with the samplers that all of its kind share. */
  public static Rng of(Stream stream, Variates shared) {
    return stream instanceof EntityStream usual
        ? new EntityRng(usual, shared)
        : new StreamRng(stream, shared);
  }

  @Override
  public Stream stream() {
    return this;
  }

  @Override
  public Variates variates() {
    return shared.from(this);
  }

  @Override
  public boolean bernoulli(double p) {
    return (p >= 0 && p <= 1) ? super.bernoulli(p) : DrawingRng.super.bernoulli(p);
  }
}
