package dev.sojourn.internal.experiment.rare;

/** A repeat has taken all the steps that it may. */
final class Explosion extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Explosion() {
    super(null, null, false, false);
  }
}
